import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../registry/presets.js'
import type { Registry } from '../registry/registry.js'
import { notAString, tooLong } from '../support/input.js'
import { right, unwrap } from '../support/result.js'
import { CONTROL } from '../support/text.js'
import type { Version } from '../version/version.js'
import { invalidCharacter, noVersionNumber, unreadable, type ParseError } from './errors.js'
import { readVersion } from './parse.js'

const MAX_TEXT_LENGTH = 4096

const FILE_EXTENSION =
  /\.(?:tar|t?[gx]z|t?bz2?|zst|zip|7z|[ajrw]ar|whl|gem|crate|nupkg|deb|rpm|apk|aab|ipa|dmg|pkg|msi|exe|appimage|iso|vsix|min|js|css|json|md|txt)(?![\w-])/gi

/** A run of numbers, with the epoch before it if that stands free. */
const NUMBERS = /(?:(?<![\w.:-])\d+[!:])?\d+(?:\.\d+)*/g

/** Where the version starts: a dotted number that stands free, one glued to a name, or `v2`. */
const findStart = (text: string): number | undefined => {
  let glued: number | undefined
  let bare: number | undefined
  for (const { 0: numbers, index } of text.matchAll(NUMBERS)) {
    const before = text.substring(index - 2, index)
    const afterV = /^[\W_]?v$/i.test(before)
    // In releases/1.2/v1.2.3 and vue-2.7@1.0.0, the first number is part of a name.
    const inName = /^[\w.-]*[@/]v?\d+\.\d/.test(text.slice(index))
    if (!numbers.includes('.')) bare ??= afterV ? index : undefined
    else if (inName || (!afterV && /[a-z]$/i.test(before))) glued ??= index
    else return index
  }
  return glued ?? bare
}

/** Reads a version again with `words` after it, if those words are tags and nothing else. */
export const readWithTags = (
  plain: Version,
  words: string,
  registry: Registry,
): Version | undefined => {
  const tagged = readVersion(`${plain.original} ${words}`, registry)
  return tagged._tag === 'Right' &&
    tagged.right.tags.length > 0 &&
    unwrap(plain.branch) === unwrap(tagged.right.branch) &&
    unwrap(plain.metadata) === unwrap(tagged.right.metadata)
    ? tagged.right
    : undefined
}

/** Whether all of a text is meant as one version, unlike `7zip-19.00` or `1.2 is a fix`. */
const isWholeVersion = ({ original, suffix, branch, tags }: Version): boolean =>
  branch._tag === 'None'
    ? suffix === '' || /\d[.,_-]\d/.test(original)
    : /^\W*v?\d+\.\d/i.test(original) && tags.some((tag) => tag.name.length > 1 || tag.number !== 1)

const extractVersion = (input: unknown, registry: Registry): Either<ParseError, Version> => {
  if (typeof input !== 'string') return notAString(input)
  if (input.length > MAX_TEXT_LENGTH) return tooLong(input, MAX_TEXT_LENGTH)
  const control = input.replace(/[\r\n]/g, ' ').search(CONTROL)
  if (control >= 0) return invalidCharacter(input, control)
  if (input.trim() === '') return noVersionNumber(input, 0)

  const text = input.replace(FILE_EXTENSION, ';')
  const whole = readVersion(text === input ? text : '', registry)
  if (whole._tag === 'Right' && isWholeVersion(whole.right)) return whole

  const start = findStart(text)
  if (start === undefined)
    return unreadable('NoVersionNumber', input, 0, 'holds no version like 1.2 or v2')
  // After a space may come a tag's number, or a tag with a number or no further word: 2.0 (beta).
  const [, token = '', tag] =
    /^((?:\d+[!:])?[\p{sc=Latn}\d._+~-]*[\p{sc=Latn}\d])(?: \(?([a-z]+(?:[ .-]?\d+(?:\.\d+)*\b|\b(?! ?\w))|\d+$))?/iu.exec(
      text.slice(start),
    ) ?? []
  const plain = readVersion(token, registry)
  const tagged = tag && plain._tag === 'Right' && readWithTags(plain.right, tag, registry)
  return tagged ? right(tagged) : plain
}

/** Like `extract`, with the tags of another registry. */
export const extractWith =
  (registry: Registry) =>
  (text: unknown): Either<ParseError, Version> =>
    extractVersion(text, registry)

/**
 * Finds the version inside a git tag, a file name or a program's output, and keeps its tags.
 *
 * @example extract('refs/tags/v1.2.3-rc1') // Right: 1.2.3-rc1
 */
export const extract = (text: unknown): Either<ParseError, Version> =>
  extractVersion(text, defaultRegistry)
