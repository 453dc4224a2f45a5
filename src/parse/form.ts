// How the numbers of a version were written, which its record does not say.
import type { Version } from '../version/version.js'
import { spansOf, textAt } from './spans.js'

/** How many numbers were written: 2 for `1.2`, though its patch is 0. */
export const countNumbers = (version: Version): number => spansOf(version).numbers.length

const YEAR_AND_MONTH = /^(?:19|20)\d\d-\d/

/** Whether its numbers are written as in `2024-01-05`. Versions, calendar ones too, have dots. */
export const isWrittenAsDate = (version: Version): boolean =>
  version.original.includes('-') &&
  YEAR_AND_MONTH.test(textAt(version.original, spansOf(version).core))
