import type { Option } from 'fp-ts/lib/Option.js'
import { emptyList, freezeList } from '../../support/list.js'
import { optional } from '../../support/result.js'
import { numberKey, textKey } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/**
 * A `Version` holds the parts of a version as NuGet reads it, such as `4.7.0.1-preview.2+sha`. A
 * number that is not written is 0.
 */
export interface Version extends SchemeVersion<'NuGet'> {
  readonly major: number
  readonly minor: number
  readonly patch: number
  readonly revision: number
  /** The prerelease labels after the hyphen, split at the dots. */
  readonly pre: ReadonlyArray<string>
  /** The text after the plus sign, which never counts for the order. */
  readonly build: Option<string>
}

const LABELS = String.raw`([\da-z-]+(?:\.[\da-z-]+)*)`

/** Matches the longest valid prefix, so the end of the match is the position of any error. */
const VERSION = new RegExp(String.raw`^(\d+(?:\.\d+){0,3})(?:-${LABELS})?(?:\+${LABELS})?`, 'i')

const LEADING_ZERO = /(?<=^|\.)0\d+(?=\.|$)/

/** NuGet's numbers are signed 32-bit integers, so each must be below this limit. */
const LIMIT = 2 ** 31

const read = (text: string): Parts<Version> | Fault => {
  const [all = '', core = '', pre = '', build] = VERSION.exec(text) ?? []
  if (all !== text)
    return { position: all.length, advice: 'Write one like 1.2.3, 1.2.3.4 or 1.2.3-rc.1' }
  const numbers = core.split('.')
  const large = numbers.find((digits) => Number(digits) >= LIMIT)
  if (large)
    return {
      position: text.indexOf(large),
      advice: 'Keep each number below 2^31',
      _tag: 'NumberTooLarge',
    }
  const zero = pre.search(LEADING_ZERO)
  if (zero >= 0) return { position: core.length + 1 + zero, advice: 'Remove the leading zero' }
  const [major = 0, minor = 0, patch = 0, revision = 0] = numbers.map(Number)
  const labels = pre ? freezeList(pre.split('.')) : emptyList
  return { major, minor, patch, revision, pre: labels, build: optional(build) }
}

const INTEGER = /^-?\d+$/

/**
 * The sort key of one prerelease label. A number, which may be negative, sorts before a word.
 * Digits that do not fit a signed 32-bit integer count as a word.
 */
const labelKey = (label: string): string => {
  const value = INTEGER.test(label) ? Number(label) : LIMIT
  return value >= -LIMIT && value < LIMIT
    ? `1${numberKey(`${value + LIMIT}`)}`
    : `2${textKey(label.toLowerCase())}`
}

export const grammar: Grammar<Version> = {
  name: 'NuGet',
  read,
  keyOf: ({ major, minor, patch, revision, pre }) =>
    [major, minor, patch, revision].map((number) => numberKey(`${number}`)).join('') +
    (pre.length > 0 ? pre.map(labelKey).join('') : '3'),
  write: ({ major, minor, patch, revision, pre }) =>
    `${major}.${minor}.${patch}${revision > 0 ? `.${revision}` : ''}${pre.length > 0 ? '-' : ''}${pre.join('.')}`,
}

/** Tells whether a version has no prerelease labels. */
export const isStable = (version: Version): boolean => checked(grammar, version).pre.length === 0
