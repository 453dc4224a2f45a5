// One test for each thing that the manual of the PHP changelog-parser shows.
import { expect, test } from 'vitest'
import {
  ChangelogFromJson,
  findRelease,
  hasRelease,
  latestRelease,
  releasesSatisfying,
} from '../../src/changelog/index.js'
import { format, parseRange } from '../../src/index.js'
import { value } from '../helpers.js'
import { read, textsOf, versionsIn } from './read.js'

test.each(['#', '###'])('releases on the level %s', (hashes) => {
  const { releases } = read(`${hashes} v1.2.3\n- One\n\n${hashes} v1.2.2\n- Two\n- Three`)
  expect(releases.map(({ version, changes }) => [format(version), textsOf(changes)])).toEqual([
    ['1.2.3', ['One']],
    ['1.2.2', ['Two', 'Three']],
  ])
})

const FORMS = [
  ['v1', '1.0.0'],
  ['v1.2', '1.2.0'],
  ['v1.2.3', '1.2.3'],
  ['1', '1.0.0'],
  ['1.2', '1.2.0'],
  ['1.2.3', '1.2.3'],
  ['1.2.3-ALPHA', '1.2.3-alpha'],
  ['1.2.3-BranchName-SNAPSHOT', '1.2.3-BranchName-snapshot'],
  ['5.0 - A label', '5.0.0', 'A label'],
  ['5.0 | A label', '5.0.0', 'A label'],
  ['5.0 ~ A label', '5.0.0', 'A label'],
]

test('the heading forms, alone and together', () => {
  const summary = (markdown) =>
    read(markdown).releases.map(({ version, label }) => [format(version), label.value])
  for (const [heading, full, label] of FORMS)
    expect(summary(`# ${heading}`)).toEqual([[full, label]])
  expect(summary(FORMS.map(([heading]) => `# ${heading}`).join('\n\n'))).toEqual(
    FORMS.map(([, full, label]) => [full, label]),
  )
})

test('a changelog nested in a document, of which only the first list counts', () => {
  const markdown =
    '# App\n## Usage\nText\n## Change log\n### v1.2.3\n- One\n### v1.2.2\n- Two\n## Credits\nThanks\n### v0.1'
  expect([versionsIn(markdown), read(markdown).releases[1].notes]).toEqual([
    ['v1.2.3', 'v1.2.2'],
    '- Two',
  ])
})

test('subheadings are free text', () => {
  const release = findRelease('2.0.0')(
    read('# v2.0.0 - Rework (breaking)\n- One\n\n## Breaking changes\n- Two\n- Three'),
  ).value
  expect([release.label.value, textsOf(release.changes), release.freeformText]).toEqual([
    'Rework (breaking)',
    ['One'],
    '## Breaking changes\n- Two\n- Three',
  ])
})

test.each(['', '`'])('the four symbols within %j', (tick) => {
  const items = [
    ['{ }', 'One'],
    ['( )', 'Two'],
    ['{C}', 'Image Reader: Three'],
    ['(C)', 'Image Reader: Four'],
  ]
  const { changes } = read(
    `# v1.1.0 Tweaks\n${items.map(([symbol, text]) => `- ${tick}${symbol}${tick} ${text}`).join('\n')}`,
  ).releases[0]
  expect(
    changes.map(({ scope, criticality, component, text }) => [
      scope,
      criticality,
      component.value,
      text,
    ]),
  ).toEqual([
    ['global', 'optional', undefined, 'One'],
    ['global', 'mandatory', undefined, 'Two'],
    ['component', 'optional', 'Image Reader', 'Three'],
    ['component', 'mandatory', 'Image Reader', 'Four'],
  ])
})

const changelog = read('# v5.2.0\n- One\n- Two\n# v4.2.1\n# v4.2\n# v4.1')

test('the latest release and its changes', () =>
  expect(textsOf(latestRelease(changelog).value.changes)).toEqual(['One', 'Two']))

test('a release by its number', () => {
  expect([
    hasRelease('5.2.0')(changelog),
    hasRelease('5.2.1')(changelog),
    findRelease('5.2.0')(changelog).value.line,
  ]).toEqual([true, false, 1])
})

test('the releases of 4.2.x', () => {
  expect(
    releasesSatisfying(value(parseRange('4.2.x')))(changelog).map(
      ({ version }) => version.original,
    ),
  ).toEqual(['v4.2.1', 'v4.2'])
})

test('a JSON cache', () =>
  expect(value(ChangelogFromJson.decode(ChangelogFromJson.encode(changelog)))).toEqual(changelog))
