import { expect, test } from 'vitest'
import { verify } from '../../src/changelog/cut/verify.js'
import { planFor, read } from './read.js'

const BEFORE =
  '## Unreleased\n\nIntro.\n\n- b\n\n### Added\n\n## 1.0\n\n- a\n\n[Unreleased]: /head\n[#1]: /1\n'
const AFTER =
  '## Unreleased\n\n### Added\n\n## 1.1 - 2024-03-02\n\nIntro.\n\n- b\n\n## 1.0\n\n- a\n\n[Unreleased]: /head\n[#1]: /1\n'

const passes = (text) => {
  const before = read(BEFORE)
  const plan = planFor(before, '1.1')
  return verify(before, read(text), plan, '2024-03-02') !== undefined
}

test('the read-back check accepts the right text', () => expect(passes(AFTER)).toBe(true))

test.each([
  ['another version', '1.1', '1.2'],
  ['another date', '03-02', '03-03'],
  ['a label', '03-02', '03-02 Owl'],
  ['a yanked release', '03-02', '03-02 [YANKED]'],
  ['added lines', 'Intro.\n', 'One.\nTwo.\nIntro.\n'],
  ['a lost link', '[Unreleased]: /head\n', ''],
  ['a link on Unreleased', '## Unreleased', '## [Unreleased](/x)'],
  ['a lost line', 'Intro.\n', ''],
  ['a lost change', '- b\n', ''],
  ['a lost template', '### Added\n', ''],
  ['notes left under Unreleased', '### Added\n', '### Added\n\nIntro.\n'],
  ['a changed old release', '- a', '- c'],
  ['a lost old release', '## 1.0\n\n- a\n', ''],
  ['a second new release', '## 1.0', '## 1.0.1\n## 1.0'],
  ['a broken link', '/1\n', '/1 x\n'],
  ['a renamed link', '[#1]', '[#2]'],
])('the read-back check refuses %s', (_, right, wrong) =>
  expect(passes(AFTER.replace(right, wrong))).toBe(false),
)
