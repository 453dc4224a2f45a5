// In this file, a "tag" is a word of the suffix that the registry knows, such as `beta`, and names
// a release stage. The "branch" is all the other words of the suffix.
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

/**
 * A part of a version that `bump` can raise. `'tag'` means the number of a tag, such as the 2 of
 * `beta.2`. `bump` also takes `'build'`, for a counter in the build metadata.
 */
export type BumpPart = 'major' | 'minor' | 'patch' | 'tag'

/** The options of `bump`. */
export interface BumpOptions {
  /**
   * If this is true, the result is written like the old version: it keeps the `v`, leading zeros,
   * separators, letter case and count of numbers. A build counter such as `+7` is kept and counted
   * up. The default is false.
   */
  readonly keepStyle?: boolean | undefined
  /**
   * If this is true, an unknown suffix such as `-jre` stays while the number goes up: the next
   * minor version after `32.1-jre` is `32.2.0-jre`. A known tag such as `-pre` is not kept. The
   * default is false, which treats an unknown suffix as a prerelease and drops it.
   */
  readonly keepSuffix?: boolean | undefined
  /**
   * This tag is put on the result, so `'beta'` starts a prerelease. By default, no tag is added.
   */
  readonly tag?: string | undefined
  /**
   * This registry is used to look up `tag`, and to decide which words of the version are tags. By
   * default, `tag` is looked up in `defaultRegistry`, and the version keeps the tags that it was
   * parsed with.
   */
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

/**
 * Starts a prerelease for the option `keepStyle`. The prefix and the numbers come from `styled`,
 * and the branch comes from `tagged`. The tag is spelled exactly as `name`, and `build` replaces
 * the build metadata.
 */
const withStyledTag = (
  styled: Version,
  tagged: Version,
  name: string,
  build: string,
  registry: Registry,
): Next => {
  const spans = spansOf(tagged)
  const branch = tagged.original.slice(spans.rest.start, spans.tags[0]?.start)
  // Maven and Gradle recognize a snapshot by its ending, `SNAPSHOT`, so no number may follow.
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

/**
 * Bumps a version with the option `tag`, whose value is `name`. Bumping a number gives the first
 * prerelease of the next version. Bumping the part `tag` keeps the numbers: `1.0.0-beta.2` becomes
 * `1.0.0-rc.1` for the name `rc`, and `1.0.0-beta.3` for the name `beta`.
 */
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
 * Gives the next version. The `original` of the result is the text to publish. Bumping a prerelease
 * finishes it where it can: the next minor version after `1.2.0-rc1` is `1.2.0`.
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
