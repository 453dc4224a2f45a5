// Bumps one part of a version: a number, the tag (a known word of the suffix, such as `beta`) or
// the build counter. A `level` selects a number: 0 for major, 1 for minor and 2 for patch.
import type { Either } from 'fp-ts/lib/Either.js'
import { compare } from '../compare/compare.js'
import { compareBranches } from '../compare/steps.js'
import { spansOf, textAt } from '../parse/spans.js'
import { registryOf } from '../registry/registry.js'
import { isFinal } from '../suffix/final.js'
import { withoutBranch } from '../suffix/release-words.js'
import { right } from '../support/result.js'
import { isSemverText } from '../version/semver.js'
import {
  makeRelease,
  numbersText,
  weightedTags,
  type Tag,
  type Version,
} from '../version/version.js'
import { refuse, tooLarge, type BumpError } from './errors.js'
import { countUp, nextBuild, restyle, rewrite } from './in-place.js'
import { retag } from './retag.js'

/** The release that has `step` added to the number at `level`, and zeros after that number. */
const raise = ({ epoch, major, minor, patch }: Version, level: number, step: 0 | 1): Version => {
  if (level === 0) return makeRelease(epoch, major + step, 0, 0)
  if (level === 1) return makeRelease(epoch, major, minor + step, 0)
  return makeRelease(epoch, major, minor, patch + step)
}

export const bumpNumber = (
  version: Version,
  level: number,
  keepStyle: boolean,
): Either<BumpError, Version> => {
  // Bumping a prerelease finishes it: a minor bump turns 1.2.0-rc1 into 1.2.0. The number goes up
  // only if that release would be earlier, so a minor bump turns 1.2.3-rc1 into 1.3.0.
  const own = isFinal(version) ? undefined : raise(version, level, 0)
  const next = own && compare(version, own) <= 0 ? own : raise(version, level, 1)
  if (Math.max(next.major, next.minor, next.patch) > Number.MAX_SAFE_INTEGER)
    return tooLarge(version)
  return keepStyle ? restyle(version, next, level) : right(next)
}

/**
 * Bumps a number for the option `keepSuffix`. Unlike `bumpNumber`, it does not treat an unknown
 * suffix as a prerelease, and keeps the suffix: a minor bump turns `32.1-jre` into `32.2.0-jre`.
 */
export const bumpVariant = (
  version: Version,
  level: number,
  keepStyle: boolean,
): Either<BumpError, Version> => {
  if (version.branch._tag === 'None') return bumpNumber(version, level, keepStyle)
  const { rest } = spansOf(version)
  const next = bumpNumber(withoutBranch(version), level, keepStyle)
  if (next._tag === 'Left') return next
  const suffix =
    weightedTags(version).length === 0 ? textAt(version.original, rest) : `-${version.branch.value}`
  const kept = rewrite(next.right, [[spansOf(next.right).rest, suffix]], registryOf(version.tags))
  return kept._tag === 'Right' && compareBranches(kept.right, version) !== 0
    ? refuse(
        'DoesNotFit',
        version,
        'its suffix would read differently behind the new numbers. Rename it',
      )
    : kept
}

/**
 * A suffix that is a single tag with its numbers, such as `-beta-2`. It is safe to tidy, because
 * npm still sorts the bumped `-beta3` after it.
 */
const LONE_TAG = /^-[a-z]+[.-]?[\d.]*$/i

export const bumpTag = (version: Version, keepStyle: boolean): Either<BumpError, Version> => {
  if (weightedTags(version).length === 0)
    return refuse('NoTag', version, 'it has no tag to count up. Name a tag to start one')
  const counted = (next: Version | undefined): Either<BumpError, Version> =>
    next ? right(next) : tooLarge(version)
  // npm compares the identifiers of a SemVer prerelease from left to right, so tidying must not
  // reorder them. Such a suffix is edited in place.
  const { core, rest } = spansOf(version)
  const numbers = textAt(version.original, core)
  const words = textAt(version.original, rest)
  if (keepStyle || (!LONE_TAG.test(words) && isSemverText(numbers + words)))
    return counted(countUp(version, keepStyle))

  // A tag keeps the dot before its number, because npm would sort beta10 before beta9.
  const write = ({ name, number, extra }: Tag): string =>
    name + (words.toLowerCase().includes(`${name}.`) ? '.' : '') + [number, ...extra].join('.')
  const tidy = retag(version, version.tags, write)
  return tidy._tag === 'Left' ? tidy : counted(countUp(tidy.right, true))
}

export const bumpBuild = (version: Version, keepStyle: boolean): Either<BumpError, Version> => {
  const build = nextBuild(version)
  if (build === '')
    return refuse('InvalidNumber', version, 'it has no build number to count up. Add one like +1')
  const { core, metadata } = spansOf(version)
  return keepStyle
    ? rewrite(version, [[metadata, build]])
    : rewrite(version, [
        [{ start: 0, end: core.end }, numbersText(version)],
        [{ start: metadata.start, end: version.original.length }, build],
      ])
}
