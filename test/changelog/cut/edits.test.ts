// The edits of a cut keep every character that they do not replace.
import { describe, expect, test } from 'vitest'
import { value } from '../../helpers.js'
import { UNSEEN } from '../blocks/unseen.js'
import { attempt, cuts } from './cutting.js'
import { DASHED, OPEN } from './texts.js'

describe('other text', () => {
  test('keeps its line ends', () =>
    cuts('', `## Unreleased\r\n- b\n## 1.0\r`, `## Unreleased\r\n\r\n## 1.1\r\n- b\n## 1.0\r`))
})

describe('a file', () => {
  test.each([
    [
      'has a line end of its own on the underline',
      'Unreleased\n---\r\n- b\n## 1.0\n',
      'Unreleased\n---\r\n\r\n## 1.1\r\n- b\n## 1.0\n',
    ],
  ])('%s', cuts)
})

describe.each(UNSEEN)('%j at the start of a line', (unseen) => {
  const indent = unseen.includes(' ') ? ' ' : ''

  test('stays in the file after a cut, and is not copied', () =>
    expect(value(attempt(`${OPEN}${unseen}${DASHED}`)).text).toBe(
      `## Unreleased\n\n${indent}## 1.1 - 2024-03-02\n- b\n${unseen}${DASHED}`,
    ))
})
