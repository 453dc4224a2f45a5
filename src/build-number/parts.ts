// Takes a version apart for a build number, and checks that each part is within its limit. A "tag"
// is a word of the suffix that the registry knows, such as `rc`. Its "weight" says how far ahead of
// the release it comes.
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

/** The parts of a version that a build number holds. A release has weight 0 and tag number 0. */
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
 * an error. It would be read as an ordinary word, which build numbers ignore, so a prerelease would
 * get the number of its release.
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

const ONLY_IN_FORMULA = 'Use a formula of your own, which can hold a fourth number'

export const ONLY_IN_SORT_KEY = 'No layout or formula holds that part, but a sort key does'

type Check = [part: DoesNotFit['part'], value: number, max: number, min: number, advice?: string]

/**
 * Gives the parts of a version, with its tags read by `registry`. It fails if a part is outside its
 * limit, or if the version has a part that `Parts` cannot hold, such as an epoch. `adviceFor` gives
 * the error's advice for a part that is outside `limits`.
 */
export const fittingParts = (
  version: Version,
  registry: Registry,
  limits: PartLimits,
  adviceFor: (parts: Parts) => string,
): Either<BuildNumberError, Parts> => {
  const known = tagsUnder(version, registry)
  if (known._tag === 'Left') return known
  const tags = known.right.filter((tag) => tag.weight !== 0)
  const { epoch, major, minor, patch, extra } = version
  const { weight, number, extra: tagExtra } = tags[0] ?? { weight: 0, number: 0, extra: [] }
  const parts = { major, minor, patch, weight, tagNumber: number }
  const hasFifth = extra.some((value, index) => index > 0 && value > 0)

  const checks: Check[] = [
    ['epoch', epoch, 0, 0, ONLY_IN_SORT_KEY],
    ['major', major, limits.maxMajor, 0],
    ['minor', minor, limits.maxMinor, 0],
    ['patch', patch, limits.maxPatch, 0],
    ['extra number', Math.max(0, ...extra), 0, 0, hasFifth ? ONLY_IN_SORT_KEY : ONLY_IN_FORMULA],
    ['tag count', tags.length, 1, 0, ONLY_IN_SORT_KEY],
    ['tag weight', weight, limits.maxWeight, limits.minWeight],
    ['tag number', number, limits.maxTagNumber, 0],
    ['extra tag number', Math.max(0, ...tagExtra), 0, 0, ONLY_IN_SORT_KEY],
  ]
  for (const [part, value, max, min, advice] of checks)
    if (value > max || value < min)
      return doesNotFit(version, part, value, value > max ? max : min, advice ?? adviceFor(parts))
  return right(parts)
}
