// Tells how the numbers of a version were written. The fields of a `Version` hold only their
// values.
import type { Version } from '../version/version.js'
import { spansOf, textAt } from './spans.js'

/** Counts the numbers that were written: 2 for `1.2`, although its `patch` field is 0. */
export const countNumbers = (version: Version): number => spansOf(version).numbers.length

const YEAR_AND_MONTH = /^(?:19|20)\d\d-\d/

/**
 * Whether the numbers start with a year and a hyphen, as in `2024-01-05`. Such a text is probably a
 * date, because even calendar versions are written with dots.
 */
export const isWrittenAsDate = (version: Version): boolean =>
  version.original.includes('-') &&
  YEAR_AND_MONTH.test(textAt(version.original, spansOf(version).core))
