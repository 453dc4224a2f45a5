// For tables of cuts, whose rows start with a title.
import { expect } from 'vitest'
import { cutRelease } from '../../src/changelog/index.js'
import { error, value } from '../helpers.js'

export const attempt = (text, { target = 'minor', ...options } = {}) =>
  cutRelease(target, '2024-03-02', options)(text)

export const cuts = (_, text, expected, options) =>
  expect(value(attempt(text, options)).text).toBe(expected)

export const refuses = (_, text, words, options) =>
  expect(error(attempt(text, options)).message).toContain(words)
