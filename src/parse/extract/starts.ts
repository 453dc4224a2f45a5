// Each pattern matches where a version may start. They stand from the surest to the least sure.

/** Marks where the version of an image starts. No text that `extract` takes holds it otherwise. */
export const MARK = '\0'

/** A marked number, or a dotted one that no letter but a lone `v` touches: `app-1.2`, `git 1:2.39`. */
export const FREE = /(?<=\0)\d|(?<![\w.:-])\d+[!:]\d+\.\d|(?<=(?<![a-z\d]|\d\.)v?)\d+\.\d/i

/** `go1.21`. Such a number is often part of the name, as in `python3.11-3.11.4`. */
export const GLUED = /(?<!\d)\d+\.\d/

/**
 * `curl-8_4_0`, from the days when a tag could hold no dot. It ends its text, and has short numbers:
 * anything else is more likely a time stamp or a hash.
 */
export const UNDERSCORED =
  /(?<!\d|\d_)\d{1,4}_\d{1,4}(?!\d|[a-f]+\d+[a-f][\da-f]*\b)[\w-]{0,30}(?:[;^]|$)/

/** A lone number counts only where it is announced: `v2`, `version "21"`. */
export const ANNOUNCED = /(?<=(?<![a-z\d])(?:v|version:? "?))\d/i
