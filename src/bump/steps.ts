// The next version by one part: a number, the tag or the build number.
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

/** The release with `step` added at this level, and zeros below it. */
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
  // A prerelease is followed by its release, unless that lies behind it: 1.2.3-rc1 by minor.
  const own = isFinal(version) ? undefined : raise(version, level, 0)
  const next = own && compare(version, own) <= 0 ? own : raise(version, level, 1)
  if (Math.max(next.major, next.minor, next.patch) > Number.MAX_SAFE_INTEGER)
    return tooLarge(version)
  return keepStyle ? restyle(version, next, level) : right(next)
}

/** As `bumpNumber`, but an unknown suffix marks no prerelease, and is written behind the new numbers. */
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

/** One tag and its numbers, which npm still sees as later once they are tidied. */
const LONE_TAG = /^-[a-z]+[.-]?[\d.]*$/i

export const bumpTag = (version: Version, keepStyle: boolean): Either<BumpError, Version> => {
  if (weightedTags(version).length === 0)
    return refuse('NoTag', version, 'it has no tag to count up. Name a tag to start one')
  const counted = (next: Version | undefined): Either<BumpError, Version> =>
    next ? right(next) : tooLarge(version)
  // npm compares the parts of a suffix in turn, so each has to stay where it is.
  const { core, rest } = spansOf(version)
  const numbers = textAt(version.original, core)
  const words = textAt(version.original, rest)
  if (keepStyle || (!LONE_TAG.test(words) && isSemverText(numbers + words)))
    return counted(countUp(version, keepStyle))

  // npm orders beta.10 after beta.9 only with the dot, so a tag keeps the dot that it had.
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
