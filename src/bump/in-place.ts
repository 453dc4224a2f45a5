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

/** The text of a version in four pieces, less its metadata. */
interface Pieces {
  /** With the epoch. */
  readonly prefix: string
  readonly numbers: string
  /** With its first separator. */
  readonly words: string
  /** The quotes or brackets that close what the prefix opened. */
  readonly closing: string
}

const EPOCH = /^\d+[!:](?=\d)/

export const piecesOf = ({ original, metadata }: Version): Pieces => {
  const start = skipPrefix(original)
  const first = start + (EPOCH.exec(original.slice(start))?.[0].length ?? 0)
  const last = readNumbers(original, start).end
  const end = findEnd(original, start)
  return {
    prefix: original.slice(0, first),
    numbers: original.slice(first, last),
    words: original.slice(last, metadata._tag === 'Some' ? end - metadata.value.length - 1 : end),
    closing: original.slice(end),
  }
}

/** A leading zero shows that a number has a fixed width. */
const padLike = (written: string, number: number): string =>
  `${number}`.padStart(written.startsWith('0') ? written.length : 0, '0')

/** `Final` and `stable` belong to every release of a project, but a name or a stage to one. */
const onlySaysRelease = (version: Version): boolean =>
  weightedTags(version).length === 0 && !unwrap(version.branch)?.replace(RELEASE_WORDS, '')

/** Writes the numbers of `next` the way that `version` has its own, up to `level` at least. */
export const restyle = (
  version: Version,
  next: Version,
  level: number,
): Either<BumpError, Version> => {
  const { prefix, numbers, words, closing } = piecesOf(version)
  const values = [next.major, next.minor, next.patch]
  let count = 0
  let text = prefix + numbers.replace(/\d+/g, (old) => padLike(old, values[count++] ?? 0))
  const joiner = /\D+/.exec(numbers)?.[0] ?? '.'
  for (const value of values.slice(count, level + 1)) text += `${joiner}${value}`
  text += (onlySaysRelease(version) ? words : '') + closing
  const result = readVersion(text, registryOf(version.tags))
  return result._tag === 'Right' ? result : tooLarge(version)
}

/** Where a tag may count: its digits, or its name if it has none. */
const COUNTERS = /(\d+)|\p{L}+/gu

/**
 * Counts up the last tag where it stands in `words`. A record keeps no positions, so this tries each
 * place from the end, until the tags rise and the branch stays.
 */
export const countUp = (
  version: Version,
  before: string,
  words: string,
  after = '',
): Either<BumpError, Version> => {
  for (const { 0: run, 1: digits, index } of [...words.matchAll(COUNTERS)].reverse()) {
    const raised = digits ? padLike(digits, Number(digits) + 1) : `${run}2`
    const next = readVersion(
      before + words.slice(0, index) + raised + words.slice(index + run.length) + after,
      registryOf(version.tags),
    )
    if (
      next._tag === 'Right' &&
      unwrap(next.right.branch) === unwrap(version.branch) &&
      compareTags(next.right, version) > 0
    )
      return next
  }
  return tooLarge(version)
}
