// Next versions that change only digits in the text as it was written.
import type { Either } from 'fp-ts/lib/Either.js'
import { compareTags } from '../compare/steps.js'
import { findEnd, skipPrefix } from '../parse/edges.js'
import { readNumbers } from '../parse/numbers.js'
import { readVersion } from '../parse/parse.js'
import { registryOf } from '../registry/registry.js'
import { unwrap } from '../support/result.js'
import { RELEASE_WORDS } from '../version/final.js'
import { weightedTags, type Version } from '../version/version.js'
import { tooLarge, type BumpError } from './rewrite.js'

/**
 * The text of a version, less its metadata. The numbers have the epoch, the words have their first
 * separator, and the closing is the quotes or brackets that the prefix opened.
 */
type Pieces = readonly [prefix: string, numbers: string, words: string, closing: string]

export const piecesOf = ({ original, metadata }: Version): Pieces => {
  const start = skipPrefix(original)
  const last = readNumbers(original, start).end
  const end = findEnd(original, start)
  return [
    original.slice(0, start),
    original.slice(start, last),
    original.slice(last, metadata._tag === 'Some' ? end - metadata.value.length - 1 : end),
    original.slice(end),
  ]
}

/** A leading zero shows that a number has a fixed width. */
const padLike = (written: string, number: number): string =>
  `${number}`.padStart(written.startsWith('0') ? written.length : 0, '0')

/** `Final` and `stable` belong to every release of a project, but a name or a stage to one. */
const onlySaysRelease = (version: Version): boolean =>
  weightedTags(version).length === 0 && !unwrap(version.branch)?.replace(RELEASE_WORDS, '')

/** A number that is not the epoch, and what stands between two of those. */
const LEVEL = /(?<!\d)\d+(?![\d!:])/g
const JOINER = /[^\d!:]+/

/** Writes the numbers of `next` the way that `version` has its own, up to `level` at least. */
export const restyle = (
  version: Version,
  next: Version,
  level: number,
): Either<BumpError, Version> => {
  const [prefix, numbers, words, closing] = piecesOf(version)
  const values = [next.major, next.minor, next.patch]
  let count = 0
  let text = prefix + numbers.replace(LEVEL, (old) => padLike(old, values[count++] ?? 0))
  const joiner = JOINER.exec(numbers)?.[0] ?? '.'
  for (const value of values.slice(count, level + 1)) text += `${joiner}${value}`
  text += (onlySaysRelease(version) ? words : '') + closing
  const result = readVersion(text, registryOf(version.tags))
  return result._tag === 'Right' ? result : tooLarge(version)
}

/** Where a tag may count: its digits, or its name if it has none. */
const COUNTERS = /(\d+)|\p{L}+/gu

/**
 * Counts up the last tag where it stands. A record keeps no positions, so this tries each place from
 * the end, until the tags rise and the branch stays.
 */
export const countUp = (
  version: Version,
  keepsPrefix: boolean,
): Either<never, Version> | undefined => {
  const [prefix, numbers, words, closing] = piecesOf(version)
  for (const { 0: run, 1: digits, index } of [...words.matchAll(COUNTERS)].reverse()) {
    if (Number(digits) === Number.MAX_SAFE_INTEGER) break
    const raised = digits ? padLike(digits, Number(digits) + 1) : `${run}2`
    const text = numbers + words.slice(0, index) + raised + words.slice(index + run.length)
    const next = readVersion(keepsPrefix ? prefix + text + closing : text, registryOf(version.tags))
    if (
      next._tag === 'Right' &&
      unwrap(next.right.branch) === unwrap(version.branch) &&
      compareTags(next.right, version) > 0
    )
      return next
  }
  return undefined
}
