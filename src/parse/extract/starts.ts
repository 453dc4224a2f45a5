// Patterns that match where a version may start in a text. They are listed from the most reliable
// to the least.

/**
 * The marker that `reduceWord` puts before the version of a container image. `extract` refuses
 * control characters, so the marker cannot come from the input.
 */
export const MARK = '\0'

/**
 * A number after `MARK`, or a dotted number that stands free: no letter directly precedes it,
 * except a lone `v`. It matches in `app-1.2` and `git 1:2.39`.
 */
export const FREE = /(?<=\0)\d|(?<![\w.:-])\d+[!:]\d+\.\d|(?<=(?<![a-z\d]|\d\.)v?)\d+\.\d/i

/**
 * A dotted number that may be attached to a word, as in `go1.21`. It is less reliable, because such
 * a number is often part of the name, like the `3.11` of `python3.11-3.11.4`.
 */
export const GLUED = /(?<!\d)\d+\.\d/

/**
 * Numbers joined by underscores, as in `curl-8_4_0`. The style comes from CVS, whose tags could not
 * contain dots. The version must end the text and start with short numbers, because anything else
 * is more likely a time stamp or a hash.
 */
export const UNDERSCORED =
  /(?<!\d|\d_)\d{1,4}_\d{1,4}(?!\d|[a-f]+\d+[a-f][\da-f]*\b)[\w-]{0,30}(?:[;^]|$)/

/**
 * A number after a `v` or the word "version", as in `v2` and `version "21"`. A number without a dot
 * needs such an announcement to count as a version.
 */
export const ANNOUNCED = /(?<=(?<![a-z\d])(?:v|version:? "?))\d/i
