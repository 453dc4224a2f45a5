import { describe, expect, onTestFinished, test, vi } from 'vitest'
import * as edits from '../../../../src/changelog/cut/edits.js'
import { requestFor } from '../../../../src/changelog/cut/request.js'
import { stockOf } from '../../../../src/changelog/cut/verify/stock.js'
import { verify } from '../../../../src/changelog/cut/verify/verify.js'
import { readDocument } from '../../../../src/changelog/parse-changelog.js'
import { error, value } from '../../../helpers.js'
import { read } from '../../read.js'
import { attempt, DAY, refuses } from '../cutting.js'
import { UNDATED } from '../texts.js'
import { AFTER, BEFORE } from './sample.js'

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

  test.each([
    [
      "another package's release",
      ['## a@2.0\n- c\n## b@1.0\n', '## a@1.1\n- c\n## b@1.0\n'],
      { package: 'b', entry: '2.0' },
      'it would replace "2.0" on line 1',
    ],
    [
      'a release that is named by a word of its label',
      [`## 1.0.5 - Support Next.js\n- c\n${UNDATED}`, `## 1.1 - Support Next.js\n- c\n${UNDATED}`],
      { entry: 'next' },
      'it would replace "1.0.5" on line 1',
    ],
    [
      'a dated release',
      [`## 1.0.5 - 2020-01-15\n- c\n${UNDATED}`, `## 1.1\n- c\n${UNDATED}`],
      { entry: '1.0.5' },
      'it would replace',
    ],
    [
      'the words of a label',
      [`## 1.1 - Save drafts (TBD)\n- c\n${UNDATED}`, `## 1.1\n- c\n${UNDATED}`],
      { entry: 'draft' },
      'line 1 would lose words of its label',
    ],
    [
      'the title',
      [`# next-auth\nText.\n${UNDATED}`, `## 1.1\nText.\n${UNDATED}`],
      { entry: 'next', keepUnreleased: false },
      'line 1 would be lost',
    ],
    [
      'a change that is written as a heading',
      [`## Unreleased\n### Drop Node 16\n## 1.1 TBD\n- c\n${UNDATED}`, `## 1.1\n- c\n${UNDATED}`],
      { keepUnreleased: false },
      'line 2 would be lost',
    ],
    [
      'the place of the latest',
      [`## 0.7\n## 0.8\n## 0.9\n${UNDATED}`, `## 1.1\n- c\n## 0.7\n## 0.8\n## 0.9\n${UNDATED}`],
      {},
      '"1.0" would still be read as the latest release',
    ],
    [
      'the order of a short file',
      [`## 0.9\n${UNDATED}`, `## 1.1\n- c\n## 0.9\n${UNDATED}`],
      {},
      'it would stand beside the oldest release',
    ],
  ])('guards %s', (_, [old, text], options, harm) =>
    expect(error(verdictOn(old, text, options))).toContain(harm),
  )
})

describe('the links', () => {
  test('are not lost with an Unreleased that is removed', () =>
    refuses(
      '',
      `## Unreleased\n[#1]: /1\n## 1.1 TBD\n- b [#1]\n${UNDATED}`,
      'the link "/1" would be lost',
      { keepUnreleased: false },
    ))
})
