// These functions run a cut, and `cuts` and `refuses` check a row that starts with a title.
import { expect } from 'vitest'
import { cutRelease } from '../../../src/changelog/index.js'
import { error, value } from '../../helpers.js'
import { logOf } from '../records/samples.js'
import { FRESH, OPEN } from './texts.js'

export const DAY = '2024-03-02'

export const attempt = (text, { target = 'minor', ...options } = {}) =>
  cutRelease(target, DAY, options)(text)

export const cut = (text, target, options) => value(attempt(text, { target, ...options }))

export const textAfter = (...args) => cut(...args).text

export const refusal = (text, target, options) => error(attempt(text, { target, ...options }))

export const cuts = (_, text, expected, options) =>
  expect(value(attempt(text, options)).text).toBe(expected)

export const refuses = (_, text, words, options) =>
  expect(error(attempt(text, options)).message).toContain(words)

/** Cuts an Unreleased with one change that stands above these releases. */
export const cutAbove = (old, target = 'minor', day = DAY, options = {}) =>
  value(cutRelease(target, day, options)(`## Unreleased\n- b\n${old}`))

export const headingAfter = (...args) =>
  cutAbove(...args)
    .text.split('\n- b')[0]
    .replace('## Unreleased\n\n', '')

/** Checks that a cut above an old release writes this heading, and any definition before the old ones. */
export const writesHeading = (_, old, heading, definition = '') =>
  cuts(_, OPEN + old, `${FRESH}${heading}- b\n${old.replace(/^(?=\[)/m, definition)}`)

/** Tries to cut an Unreleased that stands above these headings and link definitions. */
export const attemptAbove = (target, headings, links = '', options = {}) =>
  cutRelease(target, DAY, options)(`${logOf('[Unreleased]', ...headings)}\n${links}`)
