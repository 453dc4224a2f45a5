import { describe, expect, test } from 'vitest'
import { withDefinitions } from '../../../../src/changelog/cut/links/definitions.js'
import { planCut } from '../../../../src/changelog/cut/plan/plan.js'
import { requestFor } from '../../../../src/changelog/cut/request.js'
import { isAsPlanned } from '../../../../src/changelog/cut/verify/as-planned.js'
import { readDocument } from '../../../../src/changelog/parse-changelog.js'
import { value } from '../../../helpers.js'
import { read } from '../../read.js'
import { DAY } from '../cutting.js'
import { AFTER, BEFORE } from './sample.js'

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
