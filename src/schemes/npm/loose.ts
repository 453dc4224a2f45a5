// npm reads manifests loosely. This respells such a text, which the strict readers then read.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../../parse/errors.js'
import { hasStrayNumber } from '../../range/bound.js'
import { readTerms, type Term } from '../../range/terms.js'
import { MAX_LENGTH } from '../../support/input.js'
import { parse, type Version } from './version.js'

/** As in npm, the last digit of the patch starts the prerelease if a dot follows: `1.2.34.5`. */
const PATCH = String.raw`\d+(?![\d.])|\d+(?=\d\.)`

/** With or without its hyphen. */
const PRERELEASE = String.raw`(?:-(?=[\da-z-]))?([\da-z-]+(?:\.[\da-z-]+)*)?`

const BUILD = /\+[\da-z-]+(?:\.[\da-z-]+)*/gi

const VERSION = new RegExp(
  String.raw`^[v=\s]*(\d+)\.(\d+)\.(${PATCH})${PRERELEASE}(${BUILD.source})?$`,
  'i',
)

/** A bound may have wildcards, and fewer numbers. */
const BOUND = new RegExp(
  String.raw`^[v=]*(\d+|[x*])(?:\.(\d+|[x*])(?:\.(${PATCH}|[x*])${PRERELEASE})?)?$`,
  'i',
)

/** The zeros before a part that is all digits. Its last digit stays. */
const LEADING_ZEROS = /(?<=^|\.)(?=\d+(?:\.|$))0+(?=\d)/g

const respell = (pattern: RegExp, text: string): string | undefined => {
  // npm takes only the small letter as a prefix.
  const match = /^[v=\s]*V/.test(text) ? null : pattern.exec(text)
  if (!match) return undefined
  const [, major, minor, patch, prerelease, build = ''] = match
  const numbers = [major, minor, patch].filter(Boolean).join('.')
  const parts = prerelease === undefined ? [numbers] : [numbers, prerelease]
  return parts.map((part) => part.replace(LEADING_ZEROS, '')).join('-') + build
}

/**
 * Reads what `semver.valid` accepts in loose mode, such as `3.0.0rc1` or `=01.2.3`. The `original`
 * of a version that only this mode accepts is its strict spelling.
 *
 * @example parseLoose('3.0.0rc1') // Right: 3.0.0-rc1
 */
export const parseLoose = (text: unknown): Either<ParseError, Version> => {
  const strict = parse(text)
  if (strict._tag === 'Right' || typeof text !== 'string' || text.length > MAX_LENGTH) return strict
  const respelled = respell(VERSION, text.trim())
  return respelled === undefined ? strict : parse(respelled)
}

/** npm passes over a term that it cannot read. */
const strictTerm = ({ sign, bound }: Term): string[] => {
  const respelled = respell(BOUND, bound)
  const isShorthand = sign === '^' || sign === '~'
  return respelled === undefined || (!isShorthand && hasStrayNumber(respelled))
    ? []
    : [sign + respelled]
}

/** It gives nothing for an alternative of which no term is left. */
const strictAlternative = (text: string): string[] => {
  const terms = readTerms(text, 0)
  if (terms.length === 0) return ['']
  if (terms[0]?.sign === 'from') {
    const [from, to] = terms.map(({ bound }) => respell(BOUND, bound))
    // Without two good ends, each is a term of its own.
    return from && to ? [`${from} - ${to}`] : strictAlternative(text.replace(/\s-\s/, ' ? '))
  }
  const kept = terms.flatMap(strictTerm)
  return kept.length > 0 ? [kept.join(' ')] : []
}

/** A range in the strict syntax, or nothing if no part of it can be read. */
export const strictRange = (text: string): string | undefined => {
  const alternatives = text.replace(BUILD, '').split('||').flatMap(strictAlternative)
  return alternatives.length > 0 ? alternatives.join(' || ') : undefined
}
