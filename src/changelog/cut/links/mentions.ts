// Finds the versions that a URL or a heading names.
import { parse } from '../../../parse/index.js'
import type { Version } from '../../../version/index.js'

/** A version as it was written, without a prefix such as `v`. */
export const bareText = ({ original }: Version): string => original.replace(/^\D+/, '').trim()

const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&')

/** Not within a number, nor within an escape such as `%40`, though right after one. */
const START = String.raw`(?<!%[\da-f]?)(?:(?<=%[\da-f]{2})|(?<!\d\.?))`

const PRERELEASE = String.raw`(?:[-.]?(?:alpha|beta|rc|preview|pre|dev|next|[ab](?=\d))(?![a-z])|-\d+(?!\.?\d))(?:[-.]?\d+(?:\.\d+)*)?`

const ANY_VERSION = String.raw`\d+(?:\.\d+)+(?:${PRERELEASE})?`

/** A lone number counts only as a word of its own, so not in `log4j`. */
const patternOf = (text: string): string =>
  /^\d+$/.test(text) ? `(?<![a-uw-z])${text}(?![a-z])` : escaped(text)

/**
 * Splits a text so that the versions, each with its `v`, stand at the odd places. The `known`
 * versions are found whatever their suffix.
 */
export const splitAtVersions = (text: string, known: ReadonlyArray<Version>): string[] => {
  const texts = known.map(bareText).filter((bare) => text.includes(bare))
  const patterns = texts.sort((a, b) => b.length - a.length).map(patternOf)
  const whole = patterns.map((pattern) => String.raw`${pattern}(?!\.?\d|${PRERELEASE})`)
  return text.split(new RegExp(`(v?${START}(?:${[...whole, ANY_VERSION].join('|')}))`, 'i'))
}

export const mentionsIn = (pieces: ReadonlyArray<string>): string[] =>
  pieces.filter((_, index) => index % 2 === 1)

/** Joins the pieces again, with each version as `change` gives it. */
export const joinWith = (
  pieces: ReadonlyArray<string>,
  change: (mention: string) => string,
): string => pieces.map((piece, index) => (index % 2 === 1 ? change(piece) : piece)).join('')

export const withoutV = (mention: string): string => mention.replace(/^v/i, '')

export const versionOf = (mention: string): Version | undefined => {
  const version = parse(mention)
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
