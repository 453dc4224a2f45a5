import type { Option } from 'fp-ts/lib/Option.js'
import { freezeList } from '../../support/list.js'
import { optional } from '../../support/result.js'
import { numberKey, textKey } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A version as apk reads it: `9.6a_p1~abc123-r2`. Its numbers are digits as they were written. */
export interface Version extends SchemeVersion<'Alpine'> {
  readonly numbers: ReadonlyArray<string>
  readonly letter: Option<string>
  /** Each `_rc1` or `_p2`, in order. */
  readonly suffixes: ReadonlyArray<{ readonly name: string; readonly number: Option<string> }>
  /** The commit after the tilde. */
  readonly hash: Option<string>
  /** The number after `-r`. */
  readonly revision: Option<string>
}

/** Every kind of token, earliest first. A token's key starts with its place in this list. */
const KINDS = [
  ...['alpha', 'beta', 'pre', 'rc'],
  ...['end', 'revision', 'hash', 'suffix number'],
  ...['cvs', 'svn', 'git', 'hg', 'p'],
  ...['letter', 'number'],
]

const markOf = (kind: string): string => KINDS.indexOf(kind).toString(36)

/** It matches as much as is valid, so that its end is the place of a fault. */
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

/** After a dot, a leading zero makes a decimal fraction of a number: `1.01 < 1.010 < 1.1`. */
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
