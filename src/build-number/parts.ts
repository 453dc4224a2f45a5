// What all kinds of build number share: which parts of a version count, and whether they fit.
import type { Either } from 'fp-ts/lib/Either.js'
import { readWords } from '../parse/words.js'
import { checkRegistry, findTag, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import { checkVersion, type Tag, type Version } from '../version/version.js'
import {
  doesNotFit,
  unknownTag,
  type BuildNumberError,
  type DoesNotFit,
  type UnknownTag,
} from './errors.js'
import type { LayoutLimits } from './layout.js'

/** All that a build number holds. A release has the weight 0 and the tag number 0. */
export interface Parts {
  readonly major: number
  readonly minor: number
  readonly patch: number
  readonly weight: number
  readonly tagNumber: number
}

export type PartLimits = Omit<LayoutLimits, 'minResult' | 'maxResult'>

/**
 * The tags that a version would have if `registry` had parsed it. A tag that the registry lacks is
 * refused, because it would become a branch, and a prerelease would get the number of its release.
 */
export const tagsUnder = (
  version: Version,
  registry: Registry,
): Either<UnknownTag, ReadonlyArray<Tag>> => {
  const { tags, suffix } = checkVersion(version)
  checkRegistry(registry)
  const lost = tags.find(({ name }) => !findTag(registry, name))
  if (lost) return unknownTag(version, findTag(registry, lost.type) ? lost.name : lost.type)
  return right(readWords(suffix, 0, suffix.length, registry).tags)
}

/** The parts of a version under `registry`, if it has no others and each is within its limit. */
export const fittingParts = (
  version: Version,
  registry: Registry,
  limits: PartLimits,
  advice?: string,
): Either<BuildNumberError, Parts> => {
  const known = tagsUnder(version, registry)
  if (known._tag === 'Left') return known
  const tags = known.right.filter((tag) => tag.weight !== 0)
  const { epoch, major, minor, patch, extra } = version
  const { weight, number, extra: tagExtra } = tags[0] ?? { weight: 0, number: 0, extra: [] }

  const checks: [part: DoesNotFit['part'], value: number, max: number, min?: number][] = [
    ['epoch', epoch, 0],
    ['major', major, limits.maxMajor],
    ['minor', minor, limits.maxMinor],
    ['patch', patch, limits.maxPatch],
    ['extra number', Math.max(0, ...extra), 0],
    ['tag count', tags.length, 1],
    ['tag weight', weight, limits.maxWeight, limits.minWeight],
    ['tag number', number, limits.maxTagNumber],
    ['extra tag number', Math.max(0, ...tagExtra), 0],
  ]
  for (const [part, value, max, min = 0] of checks) {
    if (value > max) return doesNotFit(version, part, value, max, advice)
    if (value < min) return doesNotFit(version, part, value, min, advice)
  }
  return right({ major, minor, patch, weight, tagNumber: number })
}
