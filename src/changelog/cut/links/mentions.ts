// Finds the versions that a URL or a heading names.
import { readVersion } from '../../../parse/parse.js'
import type { Registry } from '../../../registry/registry.js'
import type { Version } from '../../../version/index.js'

/** A version as it was written, without a prefix such as `v`. */
export const bareText = ({ original }: Version): string => original.replace(/^\D+/, '').trim()

const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&')

/** Not within a number, nor within an escape such as `%40`, though right after one. */
const START = String.raw`(?<!%[\da-f]?)(?:(?<=%[\da-f]{2})|(?<!\d\.?))`

/** The spellings of the registry's tags. A single letter is one only before a number, as in `1.0b2`. */
const tagWords = ({ tags }: Registry): string[] =>
  tags
    .filter(({ weight }) => weight !== 0)
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .map((word) => escaped(word) + (word.length === 1 ? String.raw`(?=\d)` : '(?![a-z])'))

/** A tag or a bare number, with its own numbers: `-rc.1`, `b2` or `-0`. */
const suffixPattern = (registry: Registry): string => {
  const starts = [...tagWords(registry).map((word) => `[-.]?${word}`), String.raw`-\d+(?!\.?\d)`]
  return String.raw`(?:${starts.join('|')})(?:[-.]?\d+(?:\.\d+)*)?`
}

/** A lone number counts only as a word of its own, so not in `log4j`. */
const patternOf = (text: string): string =>
  /^\d+$/.test(text) ? `(?<![a-uw-z])${text}(?![a-z])` : escaped(text)

/**
 * Splits a text so that the versions, each with its `v`, stand at the odd places. The `known`
 * versions are found whatever their suffix.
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

/** Joins the pieces again, with each version as `change` gives it. */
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

/** Whether it is that version. A tag may have a third number that the heading leaves out. */
export const names = (mention: string, version: Version): boolean => {
  const bare = bareText(version)
  return withoutV(mention) === bare || (TWO_NUMBERS.test(bare) && withoutV(mention) === `${bare}.0`)
}

/** The tag of `version`, written as `mention` writes the tag of `model`. */
export const tagLike = (mention: string, model: Version | undefined, version: Version): string => {
  const bare = bareText(version)
  const isPadded = model !== undefined && withoutV(mention) === `${bareText(model)}.0`
  const prefix = mention.slice(0, mention.length - withoutV(mention).length)
  return prefix + bare + (isPadded && TWO_NUMBERS.test(bare) ? '.0' : '')
}
