import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry, type Registry } from '../../registry/registry.js'
import { misuse, type Unchecked } from '../../support/misuse.js'
import { optional, right, unwrap } from '../../support/result.js'
import type { Version } from '../../version/version.js'
import { codeAt, isDigit } from '../characters.js'
import type { ParseError } from '../errors.js'
import { extractVersion } from '../extract/extract.js'
import { readVersion } from '../parse.js'
import { spansOf, textAt } from '../spans.js'

/** A git tag such as `pkg-b/v1.2.3`, split into its name and its version. */
export interface GitTag {
  /** The text before the version, without `refs/tags/`. It is `pkg-b/` for `pkg-b/v1.2.3`. */
  readonly prefix: string
  /** The package name in the prefix, if there is one. It is `pkg-b` for `pkg-b/v1.2.3`. */
  readonly name: Option<string>
  /** The version. Its `original` keeps the git tag's `v`, as in `v1.2.3`. */
  readonly version: Version
}

/** The text that git prints around a tag: a hash or other words, `refs/tags/`, and `^{}`. */
const AROUND_TAG = /^.*(?:\s|refs\/tags\/)|\^\{\w*\}/gs

/**
 * A `v` at the end of the prefix, which belongs to the version. It does not match a `v` that ends a
 * word, as in `libuv1.2`.
 */
const V_AT_END = /(?<![a-z])v\.?$/i

/**
 * A folder that is named after a release series, like the `1.2/` of `releases/1.2/v1.2.3`. It
 * changes from one series to the next, so it is left out of the package name.
 */
const SERIES_FOLDER = /(?<=^|\/)v?\d+(?:\.[\dx]+)+\//gi

const LAST_SEPARATOR = /(?<![-_.@/:=])[-_.@/:=]+$/

/** Reduces a line of git's output, such as `abc1234 refs/tags/v1.2^{}`, to the tag: `v1.2`. */
export const bareTag = (text: string): string => text.trim().replace(AROUND_TAG, '')

/**
 * The position of the last occurrence of `written`, or -1. The last occurrence is the version in a
 * tag such as `1.2/tool-1.2`. An occurrence after a digit, like the `1.2` in `11.2`, is skipped.
 */
const lastStart = (text: string, written: string): number => {
  let start = text.lastIndexOf(written)
  while (start > 0 && isDigit(codeAt(text, start - 1))) start = text.lastIndexOf(written, start - 1)
  return start
}

/**
 * The part of `text` before the version that `extract` found. The version may not occur in `text`
 * exactly, because `extract` turns `1_1_1k` into `1.1.1k` and drops the names of platforms.
 */
const textBefore = (text: string, found: Version): string => {
  const dotted = text.replaceAll('_', '.')
  const startOf = (written: string): number => lastStart(dotted, written.replaceAll('_', '.'))
  let start = startOf(found.original.trim())
  if (start < 0) start = startOf(textAt(found.original, spansOf(found).core))
  return text.slice(0, start < 0 ? text.search(/\d/) : start)
}

/**
 * Drops the message after a git tag, as in `pkg@1.0.0  Release 1.0.0`. The message may repeat the
 * version, and `textBefore` would then split the text at the wrong occurrence.
 */
const withoutMessage = (text: string, found: Version, registry: Registry): string => {
  const [word = '', next] = text.trim().split(/\s+/, 2)
  const own = next === undefined ? undefined : extractVersion(word, registry)
  return own?._tag === 'Right' && own.right.original === found.original ? word : text
}

/** Splits a git tag into its parts. `found` is the version that `extract` found in `text`. */
export const splitGitTag = (text: string, found: Version, registry: Registry): GitTag => {
  const before = textBefore(withoutMessage(text, found, registry), found).replace(AROUND_TAG, '')
  const v = V_AT_END.exec(before)?.[0] ?? ''
  const withV = v === '' ? undefined : readVersion(v + found.original, registry)
  const version = withV?._tag === 'Right' ? withV.right : found
  const name = before
    .slice(0, before.length - v.length)
    .replace(SERIES_FOLDER, '')
    .replace(LAST_SEPARATOR, '')
  return Object.freeze({
    prefix: version === found ? before : before.slice(0, -v.length),
    name: optional(name || undefined),
    version,
  })
}

const readGitTag = (text: unknown, registry: Registry): Either<ParseError, GitTag> => {
  const found = extractVersion(text, registry)
  return found._tag === 'Left' ? found : right(splitGitTag(String(text), found.right, registry))
}

/** Gives a `parseGitTag` that knows the tags of another registry. */
export const parseGitTagWith = (
  registry: Registry,
): ((text: unknown) => Either<ParseError, GitTag>) => {
  checkRegistry(registry)
  return (text) => readGitTag(text, registry)
}

/**
 * Splits a git tag into its prefix, its package's name and the version that `extract` finds.
 *
 * @example parseGitTag('pkg-b/v1.2.3') // Right: the prefix pkg-b/, the name pkg-b and v1.2.3
 */
export const parseGitTag = (text: unknown): Either<ParseError, GitTag> =>
  readGitTag(text, defaultRegistry)

export const isGitTag = (value: GitTag | Version | string): value is GitTag =>
  typeof (value as Unchecked<GitTag>)?.prefix === 'string' &&
  (value as Unchecked<GitTag>)?.version !== undefined

/** The package name of a git tag in lower case, or an empty string if the tag has no name. */
export const nameKey = (tag: GitTag): string =>
  unwrap((tag as Unchecked<GitTag>)?.name ?? misuse('a git tag', 'parseGitTag'))?.toLowerCase() ??
  ''

/**
 * Tells whether a git tag has this package name, in any letter case. An empty string matches the
 * tags that have no name, such as `v1.2.3`.
 *
 * @example tags.filter(isGitTagOf('pkg-a')) // pkg-a@2.0.0, but not pkg-ab@9.0.0
 */
export const isGitTagOf =
  (name: string) =>
  (tag: GitTag): boolean =>
    nameKey(tag) === name.toLowerCase()

const FOLDER_OF_TAGS = /^.*refs\/tags\//s

/**
 * Whether a line starts like a git tag of the package `name`, as `pkg-a@next` does for `pkg-a`.
 * This is for lines in which no version was found, and which `isGitTagOf` therefore cannot test.
 */
export const mayHaveName = (line: string, name: string): boolean => {
  const text = line.replace(FOLDER_OF_TAGS, '').toLowerCase()
  const rest = name === '' ? /^v?\d/ : /^(?:[-_.@/:=]|v?\d)/
  return text.startsWith(name.toLowerCase()) && rest.test(text.slice(name.length))
}
