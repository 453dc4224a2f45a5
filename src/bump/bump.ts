import type { Either } from 'fp-ts/lib/Either.js'
import { gt } from '../compare/compare.js'
import { reread } from '../parse/reread.js'
import { spansOf } from '../parse/spans.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import { quote } from '../support/text.js'
import { checkVersion, weightedTags, type Version } from '../version/version.js'
import { afterTag } from './describe.js'
import { refuse, type BumpError } from './errors.js'
import { nextBuild, rewrite } from './in-place.js'
import { bumpBuild, bumpNumber, bumpTag, bumpVariant } from './steps.js'
import { withTag } from './with-tag.js'

/** A part of a version that `bump` can raise. `bump` also takes `'build'`, for build metadata. */
export type BumpPart = 'major' | 'minor' | 'patch' | 'tag'

/** The options of `bump`. */
export interface BumpOptions {
  /** Keeps the `v`, leading zeros, separators, letter case and count of numbers. */
  readonly keepStyle?: boolean | undefined
  /** Takes an unknown suffix such as `-jre` for a variant: the number goes up, and the suffix stays. A tag such as `-pre` does not. */
  readonly keepSuffix?: boolean | undefined
  /** Starts a prerelease with this tag, such as `'beta'`. */
  readonly tag?: string | undefined
  /** Knows `tag`, and reads the version's words. Without it, `tag` is one of the default tags. */
  readonly registry?: Registry | undefined
}

type Next = Either<BumpError, Version>

const LEVELS = ['major', 'minor', 'patch']

const step = (part: string, version: Version, keepStyle: boolean, keepSuffix: boolean): Next => {
  if (part === 'tag') return bumpTag(version, keepStyle)
  if (part === 'build') return bumpBuild(version, keepStyle)
  const level = LEVELS.indexOf(part)
  return level < 0
    ? refuse('UnknownPart', version, `${quote(`${part}`)} is not major, minor, patch, tag or build`)
    : (keepSuffix ? bumpVariant : bumpNumber)(version, level, keepStyle)
}

/** `styled` with the branch and the tag of `tagged`, the tag spelled as `name`, and this `build`. */
const withStyledTag = (
  styled: Version,
  tagged: Version,
  name: string,
  build: string,
  registry: Registry,
): Next => {
  const spans = spansOf(tagged)
  const branch = tagged.original.slice(spans.rest.start, spans.tags[0]?.start)
  // Maven and Gradle know a snapshot by its last word, so no number may follow.
  const number = tagged.tags[0]?.type === 'snapshot' ? '' : '.1'
  const { rest, metadata } = spansOf(styled)
  return rewrite(
    styled,
    [
      [rest, branch + name + number],
      [metadata, build],
    ],
    registry,
  )
}

/** The first prerelease of the next version, or with the part `tag`, a new stage of the same one. */
const startPrerelease = (
  part: string,
  version: Version,
  name: string,
  { keepStyle = false, keepSuffix = false, registry }: BumpOptions,
): Next => {
  if (part === 'build')
    return refuse(
      'UnknownPart',
      version,
      'bumping the build cannot start a prerelease. Leave out the tag, or bump another part',
    )
  const base = part === 'tag' ? right(version) : step(part, version, false, keepSuffix)
  const tagged = base._tag === 'Left' ? base : withTag(name, 1, registry)(base.right)
  if (tagged._tag === 'Left') return tagged

  const type = tagged.right.tags[0]?.type
  const isSameStage = part === 'tag' && weightedTags(version).at(-1)?.type === type
  if (isSameStage && !(keepStyle && type === 'snapshot')) return bumpTag(version, keepStyle)
  if (!gt(tagged.right, version)) {
    const advice = 'Bump the tag, or choose a later tag or a higher part'
    return refuse(
      'DoesNotFit',
      version,
      `${quote(tagged.right.original)} would not be a later version. ${advice}`,
    )
  }
  if (!keepStyle) return tagged
  const styled = part === 'tag' ? right(version) : step(part, version, true, keepSuffix)
  return styled._tag === 'Left'
    ? styled
    : withStyledTag(
        styled.right,
        tagged.right,
        name,
        nextBuild(version),
        registry ?? defaultRegistry,
      )
}

/**
 * Gives the next version, whose `original` is the text to publish. Bumping a prerelease finishes it
 * where it can: the next minor version after `1.2.0-rc1` is `1.2.0`.
 *
 * @example bump('minor', { tag: 'beta' })(version) // Right: 1.3.0-beta.1 for 1.2.3
 * @example bump('minor', { keepStyle: true })(version) // Right: v1.3 for v1.2
 */
export const bump = (
  part: BumpPart | 'build',
  options?: BumpOptions,
): ((version: Version) => Either<BumpError, Version>) => {
  const registry = options?.registry
  if (registry !== undefined) checkRegistry(registry)
  const next = (version: Version): Next =>
    options?.tag === undefined
      ? step(part, version, options?.keepStyle === true, options?.keepSuffix === true)
      : startPrerelease(part, version, options.tag, options)
  return (version) => afterTag(registry ? reread(version, registry) : checkVersion(version), next)
}
