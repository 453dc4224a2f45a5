import { describe, expect, test } from 'vitest'
import { read, versionsIn } from '../read.js'
import { UNSEEN } from './unseen.js'

describe.each(UNSEEN)('%j at the start of a line', (unseen) => {
  test.each([
    [`## 1.2\n- b\n${unseen}## 1.1\n- c\n## 1.0\n- a\n`],
    [`1.2 (2024-03-01)\n- b\n\n${unseen.trim()}1.1 (2024-02-01)\n- c\n\n1.0 (2024-01-01)\n- a\n`],
  ])('hides no release (%#)', (text) => expect(versionsIn(text)).toEqual(['1.2', '1.1', '1.0']))
})

test('a mark of direction stays in a note, and so does an odd indentation', () => {
  const notes = '\u200fשלום\n\u00a0\u00a0more'
  expect(read(`## 1.0\n${notes}`).releases[0].notes).toBe(notes)
})
