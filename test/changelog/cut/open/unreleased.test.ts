// A cut takes only an Unreleased that is meant for its package and its version.
import { describe, expect, test } from 'vitest'
import { cuts, refuses, textAfter } from '../cutting.js'
import { above, CORE, FRESH, NEW, NEW_HEADING, OLD, OPEN } from '../texts.js'

describe('the entry', () => {
  test.each(['## 1.x.x', '## v1.1.x', '## vX.Y.Z - YYYY-MM-DD'])(
    'the blanks of %j are filled in',
    (heading) => expect(textAfter(above(heading), 'minor')).toBe(above(NEW_HEADING)),
  )

  test.each([
    [
      'the Unreleased that names no package',
      `## b Unreleased\n- c\n${OPEN}${OLD}`,
      `## b Unreleased\n- c\n${FRESH}${NEW}- b\n${OLD}`,
    ],
  ])('is %s', cuts)
})

describe("another package's entry", () => {
  test.each([
    ['as Unreleased', `## cli Unreleased\n- b\n${CORE}`, 'another package', { package: 'core' }],
  ])('is refused %s', refuses)
})
