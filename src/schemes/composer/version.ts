import type { Option } from 'fp-ts/lib/Option.js'
import { emptyList, freezeList } from '../../support/list.js'
import { none, optional } from '../../support/result.js'
import { numberKey, textKey } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

type Word = 'alpha' | 'beta' | 'rc' | 'patch'

/**
 * A `Version` holds the parts of a version as Composer reads it, such as `v2.1.0-RC1`, `2.1.x-dev`
 * or `dev-main`. Its numbers are strings of digits.
 */
export interface Version extends SchemeVersion<'Composer'> {
  /** The branch name, such as `main` in `dev-main`. A branch has no numbers and no stage. */
  readonly branch: Option<string>
  /**
   * The numbers, padded to four unless the version is a date. In `2.1.x-dev`, the `x` and the
   * missing fourth number are both 9999999.
   */
  readonly numbers: ReadonlyArray<string>
  /** The stability word with its numbers, such as `RC1` or `beta2.1`. */
  readonly stage: Option<{ readonly word: Word; readonly numbers: ReadonlyArray<string> }>
  /** Whether the version ends in `dev` or is a branch. */
  readonly dev: boolean
}

/** An inline alias, such as `dev-main as 1.0.0`. Only the version before `as` counts. */
export const ALIAS = /^([^,\s]+) +as +[^,\s\p{C}]+$/u

/** A stability flag, such as `@beta`. */
export const FLAG = /@(stable|rc|beta|alpha|dev)$/i

/**
 * What may follow the numbers, such as `-beta2-dev`. The groups capture the stability word, its
 * numbers, and `dev`.
 */
export const SUFFIX = String.raw`[._-]?(?:(stable|beta|b|rc|alpha|a|patch|pl|p)(\d*(?:[.-]\d+)*))?([.-]?dev)?`

const PLAIN = new RegExp(String.raw`^v?(\d{1,5}(?:\.\d+){0,3})${SUFFIX}$`, 'i')

const DATE = new RegExp(
  String.raw`^v?(\d{4}(?:[.:-]?\d\d){1,6}(?:[.:-]?\d{1,3}){0,2})${SUFFIX}$`,
  'i',
)

/** The development version of a release series, such as `2.1.x-dev`. */
const LINE = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})[.-]?dev$/i

const BRANCH = /^(?:[Dd][Ee][Vv]-(.*)|(master|trunk|default))$/

const METADATA = /^([^+,]+)\+.+$/

/** Matches the longest valid prefix, so the end of the match is the position of the error. */
const VALID_START = new RegExp(String.raw`^(?:v?\d+(?:\.\d+){0,3}${SUFFIX})?`, 'i')

const HIGHEST = '9999999'

const WORDS: Readonly<Record<string, Word>> = { a: 'alpha', b: 'beta', r: 'rc', p: 'patch' }

const digitsIn = (text: string): string[] => text.match(/\d+/g) ?? []

export const padded = (numbers: ReadonlyArray<string>, filler = '0'): string[] =>
  [...numbers, filler, filler, filler].slice(0, 4)

export const branchNamed = (name: string): Parts<Version> => ({
  branch: optional(name),
  numbers: emptyList,
  stage: none,
  dev: true,
})

const withSuffix = (
  numbers: string[],
  [, , written = '', digits = '', dev]: RegExpExecArray,
): Parts<Version> => {
  const word = WORDS[written.charAt(0).toLowerCase()]
  return {
    branch: none,
    numbers: freezeList(numbers),
    stage: optional(word && Object.freeze({ word, numbers: freezeList(digitsIn(digits)) })),
    // The word `stable` cancels the whole suffix, so `1.0-stable-dev` equals `1.0`.
    dev: dev !== undefined && written.toLowerCase() !== 'stable',
  }
}

/** version = (branch | (plain | date | line) ["+" metadata]) [flag] */
const read = (written: string): Parts<Version> | Fault => {
  const unflagged = written.replace(FLAG, '')
  const branch = BRANCH.exec(unflagged)
  if (branch) return branchNamed(branch[1] ?? unflagged)

  const text = unflagged.replace(METADATA, '$1')
  const plain = PLAIN.exec(text)
  if (plain) return withSuffix(padded(digitsIn(plain[1] ?? '')), plain)
  const date = DATE.exec(text)
  if (date) return withSuffix(digitsIn(date[1] ?? ''), date)
  const line = LINE.exec(text)?.[1]?.replace(/[x*]/gi, HIGHEST)
  if (line)
    return {
      branch: none,
      numbers: freezeList(padded(line.split('.'), HIGHEST)),
      stage: none,
      dev: true,
    }
  const position = VALID_START.exec(text)?.[0].length ?? 0
  return { position, advice: 'Write one like 1.2.3, 1.2.3-beta1, 1.2.x-dev or dev-main' }
}

/**
 * The tokens that order a version: its numbers, the stability word, that word's numbers, and `dev`.
 * `1.2-beta3` gives 1, 2, 0, 0, `beta` and 3.
 */
export const tokensOf = ({ numbers, stage, dev }: Parts<Version>): string[] => [
  ...numbers,
  ...(stage._tag === 'Some' ? [stage.value.word, ...stage.value.numbers] : []),
  ...(dev ? ['dev'] : []),
]

/**
 * The sort keys of the words. `tokensKey` fills the gap between `rc` and `patch`: it writes `4` for
 * the end of the version, and `5` before a number.
 */
const WORD_KEYS: Readonly<Record<string, string>> = {
  dev: '0',
  alpha: '1',
  beta: '2',
  rc: '3',
  patch: '6',
}

export const tokensKey = (tokens: ReadonlyArray<string>): string =>
  `1${tokens.map((token) => (token < 'a' ? `5${numberKey(token)}` : WORD_KEYS[token])).join('')}4`

/** The sort key. Composer cannot order branches, so here they sort by name, before all versions. */
export const keyOf = (parts: Parts<Version>): string =>
  parts.branch._tag === 'Some' ? `0${textKey(parts.branch.value)}` : tokensKey(tokensOf(parts))

/**
 * The numbers after the stability word, such as `2.1-3` in `1.0-alpha-2.1-3`. Composer's normal
 * spelling keeps their dots and hyphens.
 */
const STAGE_NUMBERS = /\d[._-]?[a-z]+[.-]?(\d+(?:[.-]\d+)+)/i

const write = ({ original, branch, numbers, stage, dev }: Version): string => {
  if (branch._tag === 'Some') return `dev-${branch.value}`
  if (stage._tag === 'None') return numbers.join('.') + (dev ? '-dev' : '')
  const [first = '', second] = stage.value.numbers
  const digits = second === undefined ? first : (STAGE_NUMBERS.exec(original)?.[1] ?? '')
  const word = `-${stage.value.word.replace('rc', 'RC')}${digits}`
  return numbers.join('.') + word + (dev ? '-dev' : '')
}

export const grammar: Grammar<Version> = {
  name: 'Composer',
  significant: (text) => ALIAS.exec(text)?.[1] ?? text,
  read,
  keyOf,
  write,
}

export const hasNoStage = ({ stage, dev }: Parts<Version>): boolean =>
  !dev && (stage._tag === 'None' || stage.value.word === 'patch')

/** Tells whether a version is not a branch, and has none of the words dev, alpha, beta and RC. */
export const isStable = (version: Version): boolean => hasNoStage(checked(grammar, version))
