import type { Either } from 'fp-ts/lib/Either.js'
import { checkRegistry, findTag, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import { checkVersion, type Tag, type Version } from '../version/version.js'
import { doesNotFit, unknownTag, type BuildNumberError, type DoesNotFit } from './errors.js'
import { checkLayout, defaultLayout, encode, type Layout } from './layout.js'

/**
 * Gives the build number of a version as an integer. Among versions that were parsed with
 * `registry`, a lower number always means an earlier version, and a version for which that would
 * not hold is refused. Versions share a number if they differ only in their branch, their build
 * metadata or the name of a tag.
 */
export const buildNumberInt = (
  version: Version,
  registry: Registry,
  layout: Layout = defaultLayout,
): Either<BuildNumberError, number> => {
  checkVersion(version)
  checkRegistry(registry)
  if (layout !== defaultLayout) checkLayout(layout)
  const tags: Tag[] = []
  for (const tag of version.tags) {
    const known = findTag(registry, tag.type)
    if (!known) return unknownTag(version, tag)
    if (known.weight !== 0) tags.push({ ...tag, weight: known.weight })
  }
  const { epoch, major, minor, patch, extra } = version
  const { weight, number, extra: tagExtra } = tags[0] ?? { weight: 0, number: 0, extra: [] }
  const result = encode(layout, major, minor, patch, weight, number)

  const limits: [part: DoesNotFit['part'], value: number, max: number, min?: number][] = [
    ['epoch', epoch, 0],
    ['major', major, layout.maxMajor],
    ['minor', minor, layout.maxMinor],
    ['patch', patch, layout.maxPatch],
    ['extra number', Math.max(0, ...extra), 0],
    ['tag count', tags.length, 1],
    ['tag weight', weight, layout.maxWeight, layout.minWeight],
    ['tag number', number, layout.maxTagNumber],
    ['extra tag number', Math.max(0, ...tagExtra), 0],
    ['result', result, layout.maxResult, layout.minResult],
  ]
  for (const [part, value, max, min = 0] of limits) {
    if (value > max) return doesNotFit(version, part, value, max)
    if (value < min) return doesNotFit(version, part, value, min)
  }
  return right(result)
}

/**
 * Gives the build number of a version as a decimal number, which is whole for a release. It is
 * `buildNumberInt` divided by a million.
 *
 * @example buildNumber(version, defaultRegistry) // Right: 1002003 for 1.2.3
 */
export const buildNumber = (
  version: Version,
  registry: Registry,
): Either<BuildNumberError, number> => {
  const result = buildNumberInt(version, registry)
  return result._tag === 'Left' ? result : right(result.right / 1e6)
}

/** Gives `buildNumber` with a fixed registry, for use in `pipe`. */
export const buildNumberWith = (
  registry: Registry,
): ((version: Version) => Either<BuildNumberError, number>) => {
  checkRegistry(registry)
  return (version) => buildNumber(version, registry)
}
