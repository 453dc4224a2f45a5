// Turns the target of a cut into a version. The target is a version, a git tag, or a part to bump.
import type { Either } from 'fp-ts/lib/Either.js'
import { bump } from '../../../bump/bump.js'
import { readVersion } from '../../../parse/parse.js'
import { spansOf } from '../../../parse/spans.js'
import type { Registry } from '../../../registry/registry.js'
import { right } from '../../../support/result.js'
import { makeRelease, type Version } from '../../../version/version.js'
import type { Release } from '../../records/changelog.js'
import { compareInHistory, highestOf, isHotfix, RECENT } from '../../records/lineage.js'
import { citeRelease, refuse, type Refusal } from '../errors.js'
import { names } from '../links/mentions.js'
import { startOf } from '../links/open-url.js'
import { textOfTarget, type Request, type Target } from '../request.js'

export const isPart = (target: Target): target is 'major' | 'minor' | 'patch' =>
  target === 'major' || target === 'minor' || target === 'patch'

const asRefusal = (
  result: Either<{ readonly message: string }, Version>,
): Either<Refusal, Version> =>
  result._tag === 'Left' ? refuse('InvalidVersion', result.left.message) : result

/**
 * The release that `major`, `minor` or `patch` is applied to. It is the release at which the
 * Unreleased link starts, unless a newer release has a higher version. Otherwise it is the newest
 * release. If that one is below another recent release, it may be a backport, and the cut is
 * refused.
 */
const releaseToCountFrom = (
  released: ReadonlyArray<Release>,
  unreleasedUrl: string | undefined,
  registry: Registry,
): Either<Refusal, Release | undefined> => {
  const [newest] = released
  const highest = highestOf(released.slice(0, RECENT))
  if (!newest || !highest) return right(newest)

  const start = startOf(unreleasedUrl ?? '', released, registry)
  const index = start ? released.findIndex(({ version }) => names(start, version)) : -1
  const linked = released[index]
  const isOvertaken = (by: Release): boolean =>
    linked !== undefined && compareInHistory(by.version, linked.version) > 0
  if (linked && !released.slice(0, index).some(isOvertaken)) return right(linked)
  return newest === highest
    ? right(newest)
    : refuse(
        'CannotWrite',
        `The newest release is ${citeRelease(newest)}, but the highest is ${citeRelease(highest)}, so it is not clear which to count from. Name the new version.`,
      )
}

export const versionFor = (
  { target, registry }: Request,
  earlier: ReadonlyArray<Release>,
  unreleasedUrl: string | undefined,
): Either<Refusal, Version> => {
  if (!isPart(target)) return asRefusal(readVersion(textOfTarget(target), registry))
  const base = releaseToCountFrom(earlier, unreleasedUrl, registry)
  if (base._tag === 'Left') return base
  const version = base.right?.version ?? makeRelease(0, 0, 0, 0)
  const start =
    base.right && isHotfix(base.right, earlier)
      ? readVersion(version.original.slice(0, spansOf(version).metadata.start), registry)
      : right(version)
  return asRefusal(start._tag === 'Left' ? start : bump(target, { keepStyle: true })(start.right))
}
