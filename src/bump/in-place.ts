// Next versions that change only digits in the text as it was written.
import type { Either } from 'fp-ts/lib/Either.js'
import { compareTags } from '../compare/steps.js'
import { readVersion } from '../parse/parse.js'
import { spansOf, textAt, type Span } from '../parse/spans.js'
import { registryOf } from '../registry/registry.js'
import { hasOnlyReleaseWords } from '../suffix/release-words.js'
import { unwrap } from '../support/result.js'
import { weightedTags, type Version } from '../version/version.js'
import { tooLarge, type BumpError } from './errors.js'

/** A text in place of a span. */
type Replacement = readonly [Span, string]

const emptyAt = (position: number): Span => ({ start: position, end: position })

/** The version that the text reads as after the replacements, which must stand in its order. */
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

/** A leading zero shows that a number has a fixed width. */
const padLike = (written: string, number: number | bigint): string =>
  `${number}`.padStart(written.startsWith('0') ? written.length : 0, '0')

/** The next build number with its plus, as in Flutter's `1.0.0+7`. Other metadata has none. */
export const nextBuild = ({ metadata }: Version): string => {
  const digits = unwrap(metadata) ?? ''
  return /^\d+$/.test(digits) ? `+${padLike(digits, BigInt(digits) + 1n)}` : ''
}

/** `Final` and `stable` belong to every release of a project, but a name or a stage to one. */
const onlySaysRelease = (version: Version): boolean =>
  weightedTags(version).length === 0 &&
  (version.branch._tag === 'None' || hasOnlyReleaseWords(version))

/** Writes the numbers of `next` the way that `version` has its own, up to `level` at least. */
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
 * Counts up the last number of the last tag that has a weight, where it stands. A bare `beta` counts
 * as `beta1`. Gives nothing where the number or the text would be too large.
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
  // A number past the safe integers is not read as a tag's number, so the tag would not rise.
  return next._tag === 'Right' && compareTags(next.right, version) > 0 ? next.right : undefined
}
