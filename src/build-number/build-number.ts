import type { Either } from 'fp-ts/lib/Either.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, type BuildNumberError } from './errors.js'
import { checkLayout, defaultLayout, encode, type Layout } from './layout.js'
import { fittingParts } from './parts.js'

/**
 * Gives the build number of a version as an integer. `registry` decides which words are tags,
 * whichever registry parsed the version. In the order of that registry, a lower number always means
 * an earlier version, and a version for which that would not hold is refused. Versions share a
 * number if they differ only in their branch, their build metadata or the name of a tag.
 */
export const buildNumberInt = (
  version: Version,
  registry: Registry,
  layout: Layout = defaultLayout,
): Either<BuildNumberError, number> => {
  if (layout !== defaultLayout) checkLayout(layout)
  const parts = fittingParts(version, registry, layout)
  if (parts._tag === 'Left') return parts
  const { major, minor, patch, weight, tagNumber } = parts.right
  const result = encode(layout, major, minor, patch, weight, tagNumber)
  if (result > layout.maxResult) return doesNotFit(version, 'result', result, layout.maxResult)
  if (result < layout.minResult) return doesNotFit(version, 'result', result, layout.minResult)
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

/** Gives `buildNumberInt` with a fixed registry and layout, for use in `pipe`. */
export const buildNumberIntWith = (
  registry: Registry,
  layout: Layout = defaultLayout,
): ((version: Version) => Either<BuildNumberError, number>) => {
  checkRegistry(registry)
  checkLayout(layout)
  return (version) => buildNumberInt(version, registry, layout)
}
