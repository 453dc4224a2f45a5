// The loose mode of `semver`, in which npm reads package.json files. A loose version or range is
// rewritten in the strict syntax, and then handed to the strict parser.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../../parse/errors.js'
import { hasStrayNumber } from '../../range/bound.js'
import { readTerms, type Term } from '../../range/terms.js'
import { MAX_LENGTH } from '../../support/input.js'
import { parse, type Version } from './version.js'

/**
 * The patch number. As in npm, if a dot follows, its last digit starts the prerelease part:
 * `1.2.34.5` is read as `1.2.3-4.5`.
 */
const PATCH = String.raw`\d+(?![\d.])|\d+(?=\d\.)`

/** The prerelease part, whose hyphen is optional in loose mode, as in `3.0.0rc1`. */
const PRERELEASE = String.raw`(?:-(?=[\da-z-]))?([\da-z-]+(?:\.[\da-z-]+)*)?`

const BUILD = /\+[\da-z-]+(?:\.[\da-z-]+)*/gi

const VERSION = new RegExp(
  String.raw`^[v=\s]*(\d+)\.(\d+)\.(${PATCH})${PRERELEASE}(${BUILD.source})?$`,
  'i',
)

/**
 * A version within a range, which may have wildcards or fewer than three numbers, as `1.x` does.
 */
const BOUND = new RegExp(
  String.raw`^[v=]*(\d+|[x*])(?:\.(\d+|[x*])(?:\.(${PATCH}|[x*])${PRERELEASE})?)?$`,
  'i',
)

/** The leading zeros of a number or of a numeric identifier. The last digit of `00` is left. */
const LEADING_ZEROS = /(?<=^|\.)(?=\d+(?:\.|$))0+(?=\d)/g

const respell = (pattern: RegExp, text: string): string | undefined => {
  // npm accepts the prefix `v` but not `V`, which the case-insensitive patterns would let through.
  const match = /^[v=\s]*V/.test(text) ? null : pattern.exec(text)
  if (!match) return undefined
  const [, major, minor, patch, prerelease, build = ''] = match
  const numbers = [major, minor, patch].filter(Boolean).join('.')
  const parts = prerelease === undefined ? [numbers] : [numbers, prerelease]
  return parts.map((part) => part.replace(LEADING_ZEROS, '')).join('-') + build
}

/**
 * Reads what `semver.valid` accepts in loose mode, such as `3.0.0rc1` or `=01.2.3`. It rewrites
 * `original`: if only loose mode accepts the text, `original` holds the strict spelling
 * (`3.0.0-rc1` or `1.2.3`), and not your input. A text that `parse` accepts is kept as it is.
 *
 * @example parseLoose('3.0.0rc1') // Right: 3.0.0-rc1
 */
export const parseLoose = (text: unknown): Either<ParseError, Version> => {
  const strict = parse(text)
  if (strict._tag === 'Right' || typeof text !== 'string' || text.length > MAX_LENGTH) return strict
  const respelled = respell(VERSION, text.trim())
  return respelled === undefined ? strict : parse(respelled)
}

/**
 * The strict spelling of one term of a range, such as `>=1.2.3` for `>=01.2.3`. An unreadable term
 * gives an empty list, because npm ignores it in loose mode.
 */
const strictTerm = ({ sign, bound }: Term): string[] => {
  const respelled = respell(BOUND, bound)
  const isShorthand = sign === '^' || sign === '~'
  return respelled === undefined || (!isShorthand && hasStrayNumber(respelled))
    ? []
    : [sign + respelled]
}

/**
 * The strict spelling of one `||` alternative, or an empty list if all its terms are unreadable.
 */
const strictAlternative = (text: string): string[] => {
  const terms = readTerms(text, 0)
  if (terms.length === 0) return ['']
  if (terms[0]?.sign === 'from') {
    const [from, to] = terms.map(({ bound }) => respell(BOUND, bound))
    // If either end of a hyphen range is unreadable, the ends count as separate terms. The `?` that
    // replaces the hyphen is an unreadable term, and is dropped.
    return from && to ? [`${from} - ${to}`] : strictAlternative(text.replace(/\s-\s/, ' ? '))
  }
  const kept = terms.flatMap(strictTerm)
  return kept.length > 0 ? [kept.join(' ')] : []
}

/** Rewrites a loose range in the strict syntax, or gives `undefined` if none of it is readable. */
export const strictRange = (text: string): string | undefined => {
  const alternatives = text.replace(BUILD, '').split('||').flatMap(strictAlternative)
  return alternatives.length > 0 ? alternatives.join(' || ') : undefined
}
