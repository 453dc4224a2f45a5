import { freezeList } from '../../support/list.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import { faultAfter, type Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A version as `Gem::Version` reads it: `7.1.0.rc2`. */
export interface Version extends SchemeVersion<'RubyGems'> {
  /** The numbers before the first word or hyphen, as digits. */
  readonly release: ReadonlyArray<string>
  /** The numbers and words that count for the order. A hyphen is the word `pre`. */
  readonly segments: ReadonlyArray<string>
}

/** version = digits ("." letters or digits)* ["-" tail]. It matches as much as is valid. */
const VERSION = /^\d+(?:\.[a-z\d]+)*(?:-[a-z\d-]+(?:\.[a-z\d-]+)*)?/i

const RELEASE = /^\d+(?:\.\d+)*/

/** So `1.0.a` equals `1.a`. RubyGems drops only the first such stretch. */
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

// A missing segment counts as 0. So a zero sorts before the end of a version if a word follows it,
// and after the end if a number does.
const WORD = '0'
const ZERO_BEFORE_WORD = '1'
const END = '2'
const ZERO_BEFORE_NUMBER = '3'

/** It is built from the end, since a zero depends on what follows. Zeros at the end leave no mark. */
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
