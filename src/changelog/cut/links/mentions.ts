// Finds and rewrites the versions in a URL or a heading. A mention is one such version as it is
// written there, with any `v`: `compare/v1.0...v1.1` has the mentions `v1.0` and `v1.1`.
import { readVersion } from '../../../parse/parse.js'
import type { Registry } from '../../../registry/registry.js'
import { escapePattern } from '../../../support/text.js'
import type { Version } from '../../../version/index.js'

/** A version as it was written, without a prefix such as `v`. */
export const bareText = ({ original }: Version): string => original.replace(/^\D+/, '').trim()

/**
 * Where a version may start: not inside a number, and not inside a percent escape such as `%40`,
 * though it may start right after an escape.
 */
const START = String.raw`(?<!%[\da-f]?)(?:(?<=%[\da-f]{2})|(?<!\d\.?))`

/**
 * A pattern for each name and alias of the registry's tags, such as `beta`, except for tags of
 * weight 0. A single letter counts as a tag only before a number, as in `1.0b2`.
 */
const tagWords = ({ tags }: Registry): string[] =>
  tags
    .filter(({ weight }) => weight !== 0)
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .map((word) => escapePattern(word) + (word.length === 1 ? String.raw`(?=\d)` : '(?![a-z])'))

/**
 * The pattern for a version's suffix. It matches a tag with its numbers, such as `-rc.1` or `b2`,
 * and it also matches a number alone, such as `-0`.
 */
const suffixPattern = (registry: Registry): string => {
  const starts = [...tagWords(registry).map((word) => `[-.]?${word}`), String.raw`-\d+(?!\.?\d)`]
  return String.raw`(?:${starts.join('|')})(?:[-.]?\d+(?:\.\d+)*)?`
}

/**
 * The pattern for one known version. A version that is a single number must be a word of its own,
 * so that 4 is not found in `log4j`.
 */
const patternOf = (text: string): string =>
  /^\d+$/.test(text) ? `(?<![a-uw-z])${text}(?![a-z])` : escapePattern(text)

/**
 * Splits a text so that the versions, each with its `v`, are at the odd indexes. Each of the
 * `known` versions is matched as a whole, even if it has an unusual suffix such as `-jre`.
 */
export const splitAtVersions = (
  text: string,
  known: ReadonlyArray<Version>,
  registry: Registry,
): string[] => {
  const suffix = suffixPattern(registry)
  const texts = known.map(bareText).filter((bare) => text.includes(bare))
  const patterns = texts.sort((a, b) => b.length - a.length).map(patternOf)
  const whole = patterns.map((pattern) => String.raw`${pattern}(?!\.?\d|${suffix})`)
  const any = String.raw`\d+(?:\.\d+)+(?:${suffix})?`
  return text.split(new RegExp(`(v?${START}(?:${[...whole, any].join('|')}))`, 'i'))
}

export const mentionsIn = (pieces: ReadonlyArray<string>): string[] =>
  pieces.filter((_, index) => index % 2 === 1)

/** Joins the pieces from `splitAtVersions`, replacing each version with the result of `change`. */
export const joinWith = (
  pieces: ReadonlyArray<string>,
  change: (mention: string) => string,
): string => pieces.map((piece, index) => (index % 2 === 1 ? change(piece) : piece)).join('')

export const withoutV = (mention: string): string => mention.replace(/^v/i, '')

export const versionOf = (mention: string, registry: Registry): Version | undefined => {
  const version = readVersion(mention, registry)
  return version._tag === 'Right' ? version.right : undefined
}

const TWO_NUMBERS = /^\d+\.\d+$/

/**
 * Whether `mention` spells `version`. A git tag may add a `.0` that the heading leaves out, so
 * `v1.2.0` names 1.2.
 */
export const names = (mention: string, version: Version): boolean => {
  const bare = bareText(version)
  return withoutV(mention) === bare || (TWO_NUMBERS.test(bare) && withoutV(mention) === `${bare}.0`)
}

/**
 * Spells `version` the way that `mention` spells the version `model`, with the same `v` and any
 * added `.0`. If `v1.1.0` stands for 1.1, then 1.2 becomes `v1.2.0`.
 */
export const tagLike = (mention: string, model: Version | undefined, version: Version): string => {
  const bare = bareText(version)
  const isPadded = model !== undefined && withoutV(mention) === `${bareText(model)}.0`
  const prefix = mention.slice(0, mention.length - withoutV(mention).length)
  return prefix + bare + (isPadded && TWO_NUMBERS.test(bare) ? '.0' : '')
}
