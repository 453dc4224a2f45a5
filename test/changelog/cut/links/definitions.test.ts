import { describe, expect, test } from 'vitest'
import { cutAbove, writesHeading } from '../cutting.js'

describe('a cut', () => {
  test('takes the first of two definitions', () =>
    expect(cutAbove('## [1.2]\n\n[1.2]: /a/1.2\n[1.2]: /b/1.2').text).toContain('[1.3]: /a/1.3'))
})

describe('a file', () => {
  test.each([
    [
      'has a title in the label of a link',
      '## [1.0 - Owl]\n\n[1.0 - Owl]: /t/1.0\n',
      '## [1.1]\n',
      '[1.1]: /t/1.1\n',
    ],
    [
      'has a date in brackets, and definitions',
      '## 1.0 [2020-01-15]\n\n[Unreleased]: /x\n',
      '## 1.1 [2024-03-02]\n',
    ],
  ])('%s', writesHeading)
})
