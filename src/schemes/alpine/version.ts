import type { Option } from 'fp-ts/lib/Option.js'
import { freezeList } from '../../support/list.js'
import { optional } from '../../support/result.js'
import { numberKey, textKey } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/**
 * A `Version` holds the parts of a version as apk reads it, such as `9.6a_p1~abc123-r2`. Its
 * numbers are strings of digits, as they were written.
 */
export interface Version extends SchemeVersion<'Alpine'> {
  readonly numbers: ReadonlyArray<string>
  readonly letter: Option<string>
  /** The suffixes, such as `_rc1` and `_p2`, in the order in which they were written. */
  readonly suffixes: ReadonlyArray<{ readonly name: string; readonly number: Option<string> }>
  /** The commit hash after the tilde. */
  readonly hash: Option<string>
  /** The number after `-r`. */
  readonly revision: Option<string>
}

/**
 * The kinds of token in a version, in sort order. `end` is the end of the version, so `1.0_rc1`
 * sorts before `1.0`, and `1.0_p1` after it.
 */
const KINDS = [
  ...['alpha', 'beta', 'pre', 'rc'],
  ...['end', 'revision', 'hash', 'suffix number'],
  ...['cvs', 'svn', 'git', 'hg', 'p'],
  ...['letter', 'number'],
]

/** The character that starts a token's part of the sort key: the index of its kind in `KINDS`. */
const markOf = (kind: string): string => KINDS.indexOf(kind).toString(36)

/** Matches the longest valid prefix, so the end of the match is the position of any error. */
const VERSION =
  /^(\d+(?:\.\d+)*)([a-z])?((?:_(?:alpha|beta|pre|rc|cvs|svn|git|hg|p)\d*)*)(?:~([\da-f]+))?(?:-r(\d+))?/

const SUFFIX = /_([a-z]+)(\d+)?/g

const read = (text: string): Parts<Version> | Fault => {
  const [all = '', numbers = '', letter, suffixes = '', hash, revision] = VERSION.exec(text) ?? []
  if (all !== text)
    return { position: all.length, advice: 'Write one like 1.2.3, 1.2.3_rc1 or 1.2.3-r0' }
  const written = suffixes === '' ? [] : [...suffixes.matchAll(SUFFIX)]
  return {
    numbers: freezeList(numbers.split('.')),
    letter: optional(letter),
    suffixes: freezeList(
      written.map(([, name = '', number]) => Object.freeze({ name, number: optional(number) })),
    ),
    hash: optional(hash),
    revision: optional(revision),
  }
}

/**
 * The sort key of one dotted number. Except in the first number, a leading zero makes the digits
 * sort as text, like a decimal fraction: `1.01 < 1.010 < 1.1`.
 */
const numberToken = (digits: string, index: number): string => {
  if (index === 0) return numberKey(digits)
  return markOf('number') + (digits.startsWith('0') ? `0${textKey(digits)}` : numberKey(digits))
}

const optionalToken = (
  kind: string,
  part: Option<string>,
  keyOf: (text: string) => string,
): string => (part._tag === 'Some' ? markOf(kind) + keyOf(part.value) : '')

export const grammar: Grammar<Version> = {
  name: 'Alpine',
  read,
  keyOf: ({ numbers, letter, suffixes, hash, revision }) =>
    numbers.map(numberToken).join('') +
    optionalToken('letter', letter, textKey) +
    suffixes
      .map(({ name, number }) => markOf(name) + optionalToken('suffix number', number, numberKey))
      .join('') +
    optionalToken('hash', hash, textKey) +
    optionalToken('revision', revision, numberKey) +
    markOf('end'),
}

/** Tells whether a version has none of the suffixes alpha, beta, pre and rc. */
export const isStable = (version: Version): boolean =>
  checked(grammar, version).suffixes.every(({ name }) => markOf(name) > markOf('end'))
