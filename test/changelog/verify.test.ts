import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as edits from '../../src/changelog/cut/edits.js'
import { withDefinitions } from '../../src/changelog/cut/links/definitions.js'
import { planCut } from '../../src/changelog/cut/plan/plan.js'
import { requestFor } from '../../src/changelog/cut/request.js'
import { stockOf } from '../../src/changelog/cut/verify/stock.js'
import { verify } from '../../src/changelog/cut/verify/verify.js'
import { isAsPlanned } from '../../src/changelog/cut/verify/as-planned.js'
import { readDocument } from '../../src/changelog/parse-changelog.js'
import { error, value } from '../helpers.js'
import { attempt } from './cutting.js'
import { read } from './read.js'

const DAY = '2024-03-02'
const REST = '## 1.0\n\n- a\n\n[Unreleased]: /head\n[#1]: /1\n'
const BEFORE = `# Log\n\n## Unreleased\n\nIntro.\n\n- b\n\n### Added\n\n${REST}`
const AFTER = `# Log\n\n## Unreleased\n\n### Added\n\n## 1.1 - ${DAY}\n\nIntro.\n\n- b\n\n${REST}`

const verdictOn = (old, text, options = {}) => {
  const request = value(requestFor('1.1', DAY, options))
  const stock = stockOf(value(readDocument(old, request)), request)
  return verify(old, stock, { text, changelog: read(text) }, request)
}

describe('the check for harm', () => {
  test('accepts the right text', () => expect(value(verdictOn(BEFORE, AFTER)).line).toBe(7))

  test.each([
    ['# Log\n', '', 'line 1 would be lost'],
    ['Intro.\n', '', 'line 5 would be lost'],
    ['- b\n', '', 'line 7 would be lost'],
    ['### Added\n', '', 'line 9 would be lost'],
    ['- a', '- c', '"1.0" on line 11 would change'],
    ['## 1.0\n\n- a\n', '', 'it would replace "1.0" on line 11'],
    ['## 1.0', '## 1.0.1\n## 1.0', 'it would be read as several releases'],
    [`## 1.1 - ${DAY}`, 'Text.', 'it would not be read as a release'],
    [
      '## 1.1 - ',
      '## 1.1 (after 1.0b) - ',
      'its heading would name the version "1.0b", which does not exist',
    ],
    ['/1\n', '/2\n', 'the link "/1" would be lost'],
    ['[#1]', '[#2]', 'the link "/1" would be lost'],
    ['### Added\n', '### Added\n## Unreleased\n', 'the changelog would get a new warning'],
  ])('refuses %j as %j', (right, wrong, harm) =>
    expect(error(verdictOn(BEFORE, AFTER.replace(right, wrong)))).toBe(harm),
  )

  test('stops a cut whose edits lose a line', () => {
    const spy = vi.spyOn(edits, 'applyEdits').mockReturnValue(AFTER.replace('# Log\n', ''))
    onTestFinished(() => spy.mockRestore())
    expect(error(attempt(BEFORE, { alwaysDate: true })).message).toContain('line 1 would be lost')
  })

  const OLD = '## 1.0\n- a\n'

  test.each([
    [
      "another package's release",
      ['## a@2.0\n- c\n## b@1.0\n', '## a@1.1\n- c\n## b@1.0\n'],
      { package: 'b', entry: '2.0' },
      'it would replace "2.0" on line 1',
    ],
    [
      'a release that is named by a word of its label',
      [`## 1.0.5 - Support Next.js\n- c\n${OLD}`, `## 1.1 - Support Next.js\n- c\n${OLD}`],
      { entry: 'next' },
      'it would replace "1.0.5" on line 1',
    ],
    [
      'a dated release',
      [`## 1.0.5 - 2020-01-15\n- c\n${OLD}`, `## 1.1\n- c\n${OLD}`],
      { entry: '1.0.5' },
      'it would replace',
    ],
    [
      'the words of a label',
      [`## 1.1 - Save drafts (TBD)\n- c\n${OLD}`, `## 1.1\n- c\n${OLD}`],
      { entry: 'draft' },
      'line 1 would lose words of its label',
    ],
    [
      'the title',
      [`# next-auth\nText.\n${OLD}`, `## 1.1\nText.\n${OLD}`],
      { entry: 'next', keepUnreleased: false },
      'line 1 would be lost',
    ],
    [
      'a change that is written as a heading',
      [`## Unreleased\n### Drop Node 16\n## 1.1 TBD\n- c\n${OLD}`, `## 1.1\n- c\n${OLD}`],
      { keepUnreleased: false },
      'line 2 would be lost',
    ],
    [
      'the place of the latest',
      [`## 0.7\n## 0.8\n## 0.9\n${OLD}`, `## 1.1\n- c\n## 0.7\n## 0.8\n## 0.9\n${OLD}`],
      {},
      '"1.0" would still be read as the latest release',
    ],
    [
      'the order of a short file',
      [`## 0.9\n${OLD}`, `## 1.1\n- c\n## 0.9\n${OLD}`],
      {},
      'it would stand beside the oldest release',
    ],
  ])('guards %s', (_, [old, text], options, harm) =>
    expect(error(verdictOn(old, text, options))).toContain(harm),
  )
})

describe('the check against the plan', () => {
  const request = value(requestFor('1.1', DAY, {}))
  const document = withDefinitions(value(readDocument(BEFORE, request)))
  const plan = value(planCut(document, request))
  const passes = (text) =>
    isAsPlanned(document.changelog, read(text), read(text).releases[0], plan, DAY)

  test('accepts the right text', () => expect(passes(AFTER)).toBe(true))

  test.each([
    ['another version', '1.1', '1.2'],
    ['another date', '03-02', '03-03'],
    ['a label', '03-02', '03-02 Owl'],
    ['a pending release', DAY, 'TBD'],
    ['a yanked release', '03-02', '03-02 [YANKED]'],
    ['added lines', 'Intro.\n', 'One.\nTwo.\nIntro.\n'],
    ['an added change', 'Intro.\n', '- c\n\nIntro.\n'],
    ['a link on Unreleased', '## Unreleased', '## [Unreleased](/x)'],
    ['a lost Unreleased', '## Unreleased\n', ''],
    ['a lost line', 'Intro.\n', ''],
    ['a lost template', '### Added\n', ''],
    ['notes left under Unreleased', '### Added\n', '### Added\n\nIntro.\n'],
  ])('refuses %s', (_, right, wrong) => expect(passes(AFTER.replace(right, wrong))).toBe(false))
})
