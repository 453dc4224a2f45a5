// Bumps a version by editing its text in place, so that the rest of the text stays as it was
// written. A "tag" is a known word of the suffix, such as `beta`. A tag of weight 0, such as
// `stable`, only names the release itself.
import type { Either } from 'fp-ts/lib/Either.js'
import { compareTags } from '../compare/steps.js'
import { readVersion } from '../parse/parse.js'
import { spansOf, textAt, type Span } from '../parse/spans.js'
import { registryOf } from '../registry/registry.js'
import { hasOnlyReleaseWords } from '../suffix/release-words.js'
import { unwrap } from '../support/result.js'
import { weightedTags, type Version } from '../version/version.js'
import { tooLarge, type BumpError } from './errors.js'

/** A span of a version's text, and the text to put in its place. */
type Replacement = readonly [Span, string]

const emptyAt = (position: number): Span => ({ start: position, end: position })

/**
 * Applies the replacements to the version's text, and parses the result. The replacements must be
 * listed in the order of their positions.
 */
export const rewrite = (
  version: Version,
  replacements: ReadonlyArray<Replacement>,
  registry = registryOf(version.tags),
): Either<BumpError, Version> => {
  const text = replacements.reduceRight(
    (rest, [{ start, end }, replacement]) => rest.slice(0, start) + replacement + rest.slice(end),
    version.original,
  )
  const result = readVersion(text, registry)
  return result._tag === 'Right' ? result : tooLarge(version)
}

/**
 * Writes `number` as wide as `written`, if a leading zero shows that the width is fixed: `05` is
 * followed by `06`.
 */
const padLike = (written: string, number: number | bigint): string =>
  `${number}`.padStart(written.startsWith('0') ? written.length : 0, '0')

/**
 * The next build counter with its plus sign: `+8` for Flutter's `1.0.0+7`. It is empty unless the
 * build metadata is all digits.
 */
export const nextBuild = ({ metadata }: Version): string => {
  const digits = unwrap(metadata) ?? ''
  return /^\d+$/.test(digits) ? `+${padLike(digits, BigInt(digits) + 1n)}` : ''
}

/**
 * Whether the suffix is empty or only says that the version is a release, as `Final` and `stable`
 * do. Such a suffix carries over to the next version. A code name or a prerelease tag does not.
 */
const onlySaysRelease = (version: Version): boolean =>
  weightedTags(version).length === 0 &&
  (version.branch._tag === 'None' || hasOnlyReleaseWords(version))

/**
 * Writes the numbers of `next` in the style of `version`. `level` is the bumped number: 0 for
 * major, 1 for minor and 2 for patch. Numbers are added if that one was not written, so a patch
 * bump turns `v1.2` into `v1.2.1`.
 */
export const restyle = (
  version: Version,
  next: Version,
  level: number,
): Either<BumpError, Version> => {
  const { original } = version
  const { numbers, rest, metadata } = spansOf(version)
  const values = [next.major, next.minor, next.patch]
  const [first, second] = numbers
  const joiner = first && second ? original.slice(first.end, second.start) : '.'
  const added = values.slice(numbers.length, level + 1).map((value) => `${joiner}${value}`)
  return rewrite(version, [
    ...numbers.map((span, index): Replacement => [
      span,
      padLike(textAt(original, span), values[index] ?? 0),
    ]),
    [rest, added.join('') + (onlySaysRelease(version) ? textAt(original, rest) : '')],
    [metadata, nextBuild(version)],
  ])
}

/**
 * Adds 1 to the last number of the last tag whose weight is not 0, without moving the tag. A bare
 * `beta` counts as `beta1`. Gives `undefined` if there is no such tag, or if the number or the text
 * would be too large.
 */
export const countUp = (version: Version, keepStyle: boolean): Version | undefined => {
  const { original } = version
  const { core, tags, metadata } = spansOf(version)
  const last = tags.filter(({ tag }) => tag.weight !== 0).at(-1)
  if (!last) return undefined
  const counter = last.numbers.at(-1) ?? emptyAt(last.end)
  const count = last.tag.extra.at(-1) ?? last.tag.number
  const next = rewrite(version, [
    [{ start: 0, end: keepStyle ? 0 : core.start }, ''],
    [counter, padLike(textAt(original, counter), count + 1)],
    keepStyle
      ? [metadata, nextBuild(version)]
      : [{ start: metadata.start, end: original.length }, ''],
  ])
  // A number too large to be a safe integer is not parsed as the tag's number. The tag would then
  // not be later than before.
  return next._tag === 'Right' && compareTags(next.right, version) > 0 ? next.right : undefined
}
