// The lenient parser, which reads versions as people write them. In the suffix, a word that the
// registry knows (such as `rc`) is a "tag", and all other words make up the "branch".
import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { MAX_LENGTH, notAString, tooLong } from '../support/input.js'
import { emptyList } from '../support/list.js'
import { none, optional, right } from '../support/result.js'
import { CONTROL } from '../support/text.js'
import type { Version } from '../version/version.js'
import { findEnd, findMetadata, findSuffix, skipPrefix } from './edges.js'
import { invalidCharacter, noVersionNumber, numberTooLarge, type ParseError } from './errors.js'
import { readNumbers } from './numbers.js'
import { readWords, type Words } from './words.js'

/**
 * Matches a simple suffix such as `-rc.1`. Most suffixes are simple, and need no search for control
 * characters or build metadata.
 */
const PLAIN = /^[\w.-]+$/

/** version = prefix numbers words [metadata] */
export const readVersion = (text: unknown, registry: Registry): Either<ParseError, Version> => {
  if (typeof text !== 'string') return notAString(text)
  if (text.length > MAX_LENGTH) return tooLong(text, MAX_LENGTH)

  const start = skipPrefix(text)
  const numbers = readNumbers(text, start)
  if (numbers.overflow) return numberTooLarge(text, numbers.end)
  const rest = numbers.end < text.length ? text.slice(numbers.end, findEnd(text, start)) : ''
  const isPlain = rest === '' || PLAIN.test(rest)
  const control = isPlain ? -1 : rest.search(CONTROL)
  if (control >= 0) return invalidCharacter(text, numbers.end + control)
  if (numbers.count === 0) return noVersionNumber(text, start)

  let words: Words | undefined
  let suffix = ''
  let metadata = ''
  if (rest) {
    const plus = isPlain ? rest.length : findMetadata(rest)
    const suffixStart = numbers.end + findSuffix(rest)
    suffix = text.slice(suffixStart, numbers.end + plus)
    metadata = rest.slice(plus + 1)
    words = readWords(text, suffixStart, numbers.end + plus, registry)
  }
  return right(
    Object.freeze<Pick<Version, keyof Version>>({
      epoch: numbers.epoch,
      major: numbers.major,
      minor: numbers.minor,
      patch: numbers.patch,
      extra: numbers.extra,
      tags: words?.tags ?? emptyList,
      branch: words?.branch ?? none,
      metadata: metadata ? optional(metadata) : none,
      suffix,
      original: text,
    }) as Version,
  )
}

/** Gives a `parse` that knows the tags of another registry. */
export const parseWith = (registry: Registry): ((text: unknown) => Either<ParseError, Version>) => {
  checkRegistry(registry)
  return (text) => readVersion(text, registry)
}

/**
 * Reads a version as people write it. After the numbers, known words such as `alpha` become the
 * version's `tags`, and all other words become its `branch`. It takes any value, and never throws.
 *
 * @example parse('1.1.5 (Topic) / Alpha 2') // Right: 1.1.5, the branch Topic and the tag alpha 2
 */
export const parse = (text: unknown): Either<ParseError, Version> =>
  readVersion(text, defaultRegistry)
