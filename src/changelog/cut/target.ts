// The version that a cut is asked for.
import type { Either } from 'fp-ts/lib/Either.js'
import { bump } from '../../bump/index.js'
import { isGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { readVersion } from '../../parse/parse.js'
import { spansOf } from '../../parse/spans.js'
import type { Registry } from '../../registry/index.js'
import { right } from '../../support/result.js'
import { makeRelease, type Version } from '../../version/version.js'
import type { Release } from '../records/changelog.js'
import { isHotfix } from '../records/lineage.js'
import { refuse, type Refusal } from './errors.js'
import { releaseToCountFrom } from './own-releases.js'

export type Target = GitTag | Version | string

export const isPart = (target: Target): target is 'major' | 'minor' | 'patch' =>
  target === 'major' || target === 'minor' || target === 'patch'

const asRefusal = (
  result: Either<{ readonly message: string }, Version>,
): Either<Refusal, Version> =>
  result._tag === 'Left' ? refuse('InvalidVersion', result.left.message) : result

export const versionFor = (
  target: Target,
  registry: Registry,
  earlier: ReadonlyArray<Release>,
  unreleasedUrl: string | undefined,
): Either<Refusal, Version> => {
  if (!isPart(target)) {
    const named = isGitTag(target) ? target.version : target
    return asRefusal(readVersion(typeof named === 'string' ? named : named.original, registry))
  }
  const base = releaseToCountFrom(earlier, unreleasedUrl)
  if (base._tag === 'Left') return base
  const version = base.right?.version ?? makeRelease(0, 0, 0, 0)
  const start =
    base.right && isHotfix(base.right, earlier)
      ? readVersion(version.original.slice(0, spansOf(version).metadata.start), registry)
      : right(version)
  return asRefusal(start._tag === 'Left' ? start : bump(target, { keepStyle: true })(start.right))
}
