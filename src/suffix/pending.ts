// What says "not out yet" behind a version, in a changelog's heading and in a suffix alike.
import { NOT_OUT_PHRASE } from './words.js'

/** A date that is still to be filled in: `2024-xx-xx`, `YYYY-MM-DD`, `?? Jan 2024`. */
const BLANK_DATE = String.raw`(?:\d{4}|20[\dx?]{2}|[xy?]{4})[-./](?:\d\d|[xm?]{2})[-./][xd?]{2}|[x?]{1,3} (?:[a-z]{3,9}|\?{2,3}),? (?:20[\dx?]{2}|[x?]{4})`

/** Stands where the date of a release will, set off by punctuation. For text as it is written. */
export const PENDING = new RegExp(
  String.raw`(?<=^|[[(*_:|/–—-] ?|^released |\d )(?:${NOT_OUT_PHRASE}|${BLANK_DATE})(?= ?(?:[\])*_.,:|/–—]|- |$))`,
  'i',
)
