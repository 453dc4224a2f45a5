import { expect, test } from 'vitest'
import { sectionText } from '../../../src/changelog/index.js'
import { releaseWith } from './samples.js'

test('sectionText does not look at the notes again', () => {
  const release = releaseWith('### One\n- a')
  expect(sectionText(release.sections[0])({ ...release, notes: '' })).toBe('- a')
})

test('sectionText takes a section that a program has built with no text', () => {
  const release = releaseWith('\n---\nkey: value\n### One\n- a\n\n---\n### Two\n- b')
  const sections = release.sections.map((section) => ({ ...section, text: undefined }))
  expect(sections.map((section) => sectionText(section)({ ...release, sections }))).toEqual([
    '- a\n\n---',
    '- b',
  ])
})

test('sectionText gives what stands below each subheading', () => {
  const release = releaseWith(
    '\n\n###\nIntro\n### One\n\ntext\n- a\n\nTwo\n~~~\n### Three\n```\n# b\n```',
  )
  expect(release.sections.map((section) => sectionText(section)(release))).toEqual([
    'text\n- a',
    '',
    '```\n# b\n```',
  ])
})

test.each([
  ['\n\n### Added\n```\n### Added\n```', '```\n### Added\n```'],
  ['\n\n### Added\n<!--\n### Added\n-->', '<!--\n### Added\n-->'],
  ['\n\n### Added\n~~~\n# build\n~~~', '~~~\n# build\n~~~'],
])('sectionText takes no line of code for the heading in %j', (body, text) => {
  const release = releaseWith(body)
  const sections = [{ ...release.sections[0], text: undefined }]
  for (const line of [release.line, 99])
    expect(sectionText(sections[0])({ ...release, line, sections })).toBe(text)
})
