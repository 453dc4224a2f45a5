import { emptyList, freezeList } from '../../support/list.js'
import { identifiersKey, numberKey, textKey } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/**
 * A `Version` holds the parts of a version as Rust's `semver` crate reads it, such as
 * `0.9.0-rc.1+wasi`. Its numbers are strings of digits, because they can be as large as 2^64 - 1.
 */
export interface Version extends SchemeVersion<'Cargo'> {
  readonly major: string
  readonly minor: string
  readonly patch: string
  /** The identifiers after the hyphen. */
  readonly pre: ReadonlyArray<string>
  /** The identifiers after the plus sign. */
  readonly build: ReadonlyArray<string>
}

const NUMBER = String.raw`(0|[1-9]\d*)`
const IDENTIFIERS = String.raw`([\da-z-]+(?:\.[\da-z-]+)*)`

/** Matches the longest valid prefix, so the end of the match is the position of any error. */
const VERSION = new RegExp(
  String.raw`^${NUMBER}(?:\.${NUMBER}(?:\.${NUMBER}(?:-${IDENTIFIERS})?(?:\+${IDENTIFIERS})?)?)?`,
  'i',
)

const ADVICE = 'Write one like 1.2.3 or 1.2.3-rc.1, with no leading zeros'

const LEADING_ZERO = /(?<=^|\.)0\d+(?=\.|$)/

const MAX_NUMBER = 2n ** 64n - 1n

const listOf = (identifiers: string | undefined): ReadonlyArray<string> =>
  identifiers ? freezeList(identifiers.split('.')) : emptyList

const read = (text: string): Parts<Version> | Fault => {
  const [all = '', major = '', minor = '', patch, pre = '', build] = VERSION.exec(text) ?? []
  if (all !== text || patch === undefined) return { position: all.length, advice: ADVICE }
  const large = [major, minor, patch].find(
    (digits) => digits.length > 19 && BigInt(digits) > MAX_NUMBER,
  )
  if (large)
    return {
      position: text.indexOf(large),
      advice: 'Keep each number below 2^64',
      _tag: 'NumberTooLarge',
    }
  const zero = pre.search(LEADING_ZERO)
  return zero < 0
    ? { major, minor, patch, pre: listOf(pre), build: listOf(build) }
    : { position: text.indexOf('-') + 1 + zero, advice: ADVICE }
}

/**
 * The sort key of the prerelease part. A release gets `3`, which sorts after every prerelease. The
 * closing `0` sorts `rc` before `rc.1`, whatever build metadata follows in the key.
 */
export const preKey = (pre: ReadonlyArray<string>): string =>
  pre.length > 0 ? `${identifiersKey(pre)}0` : '3'

/**
 * The sort key of one identifier of the build metadata. Among equal numbers, more leading zeros
 * sort later: `+1` comes before `+01`.
 */
const buildKey = (word: string): string =>
  /\D/.test(word) ? `2${textKey(word)}` : `1${numberKey(word)}${numberKey(`${word.length}`)}`

export const grammar: Grammar<Version> = {
  name: 'Cargo',
  read,
  keyOf: ({ major, minor, patch, pre, build }) =>
    numberKey(major) +
    numberKey(minor) +
    numberKey(patch) +
    preKey(pre) +
    build.map(buildKey).join(''),
}

/** Tells whether a version has no prerelease part. */
export const isStable = (version: Version): boolean => checked(grammar, version).pre.length === 0
