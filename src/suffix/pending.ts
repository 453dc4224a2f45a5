// Recognises text after a version that says "not released yet". The headings of changelogs and the
// suffixes of versions share this pattern.
import { NOT_OUT_PHRASE } from './words.js'

/** A date that is still to be filled in: `2024-xx-xx`, `YYYY-MM-DD`, `?? Jan 2024`. */
const BLANK_DATE = String.raw`(?:\d{4}|20[\dx?]{2}|[xy?]{4})[-./](?:\d\d|[xm?]{2})[-./][xd?]{2}|[x?]{1,3} (?:[a-z]{3,9}|\?{2,3}),? (?:20[\dx?]{2}|[x?]{4})`

/**
 * A phrase or a blank date that stands in place of a release date, as in `1.1 (TBD)` or
 * `1.1 - 2024-xx-xx`. The pattern relies on the punctuation around the phrase, so test it on the
 * text as it was written. It ignores letter case.
 */
export const PENDING = new RegExp(
  String.raw`(?<=^|[[(*_:|/–—-] ?|^released |\d )(?:${NOT_OUT_PHRASE}|${BLANK_DATE})(?= ?(?:[\])*_.,:|/–—]|- |$))`,
  'i',
)
