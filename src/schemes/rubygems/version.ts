import { freezeList } from '../../support/list.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import { faultAfter, type Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A `Version` holds the parts of a version as `Gem::Version` reads it, such as `7.1.0.rc2`. */
export interface Version extends SchemeVersion<'RubyGems'> {
  /** The numbers before the first word or hyphen, as strings of digits. */
  readonly release: ReadonlyArray<string>
  /** The numbers and words that decide the order. A hyphen is read as the word `pre`. */
  readonly segments: ReadonlyArray<string>
}

/**
 * version = digits ("." letters or digits)* ["-" tail]
 *
 * Matches the longest valid prefix, so the end of the match is the position of any error.
 */
const VERSION = /^\d+(?:\.[a-z\d]+)*(?:-[a-z\d-]+(?:\.[a-z\d-]+)*)?/i

const RELEASE = /^\d+(?:\.\d+)*/

/**
 * Zeros directly before a word. They are dropped, so that `1.0.a` equals `1.a`. RubyGems drops only
 * the first such run of zeros.
 */
const ZEROS_BEFORE_WORD = /(?<=^|\.)[0.]{1,256}(?=[a-z])/i

const SEGMENT = /\d+|[a-z]+/gi

const withPre = (text: string): string => text.replaceAll('-', '.pre.')

const segmentsOf = (text: string): ReadonlyArray<string> =>
  freezeList((text.match(SEGMENT) ?? []).map(withoutLeadingZeros))

const read = (text: string): Parts<Version> | Fault =>
  faultAfter(VERSION, text, 'Write one like 1.2.3 or 1.2.3.rc1') ?? {
    release: segmentsOf(RELEASE.exec(text)?.[0] ?? ''),
    segments: segmentsOf(withPre(text).replace(ZEROS_BEFORE_WORD, '')),
  }

// Markers in the sort key, in ascending order. A missing segment counts as 0, so the order of a 0
// depends on the next segment that is not 0. Before a word, it sorts below the end of a version
// (`1.a.0.b < 1.a`). Before a number, it sorts above the end (`1.0.1 > 1`).
const WORD = '0'
const ZERO_BEFORE_WORD = '1'
const END = '2'
const ZERO_BEFORE_NUMBER = '3'

/**
 * The sort key of the segments. It is built from right to left, since the marker for a 0 depends on
 * what follows it. Trailing zeros add nothing, so `1.0` equals `1`.
 */
export const segmentsKey = (segments: ReadonlyArray<string>): string => {
  let zero = ''
  return segments.reduceRight((rest, segment) => {
    if (segment === '0') return zero + rest
    const isWord = segment >= 'A'
    zero = isWord ? ZERO_BEFORE_WORD : ZERO_BEFORE_NUMBER
    return (isWord ? WORD + textKey(segment) : numberKey(segment)) + rest
  }, END)
}

export const grammar: Grammar<Version> = {
  name: 'RubyGems',
  read,
  keyOf: ({ segments }) => segmentsKey(segments),
  write: ({ original }) => withPre(original.trim()),
}

/** Tells whether a version has no letter and no hyphen. */
export const isStable = (version: Version): boolean =>
  !/[a-z-]/i.test(checked(grammar, version).original)
