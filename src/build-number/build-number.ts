// Turns a version into one number. A "layout" is a set of limits, which decides how much room each
// part of the version gets in that number. A "tag" is a known word of the suffix, such as `rc`.
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, type BuildNumberError } from './errors.js'
import { checkLayout, defaultLayout, encode, type Layout } from './layout.js'
import { fittingParts, type Parts } from './parts.js'

/**
 * The advice for a version that does not fit the layout. It suggests a wider layout only if the
 * number from that wider layout would still lie between `minResult` and `maxResult`.
 */
const adviceFor = (layout: Layout, { major, minor, patch, weight, tagNumber }: Parts): string => {
  const wider = {
    ...layout,
    maxMinor: Math.max(layout.maxMinor, minor),
    maxPatch: Math.max(layout.maxPatch, patch),
    maxTagNumber: Math.max(layout.maxTagNumber, tagNumber),
    minWeight: Math.min(layout.minWeight, weight),
    maxWeight: Math.max(layout.maxWeight, weight),
  }
  const result = encode(wider, major, minor, patch, weight, tagNumber)
  if (result < layout.minResult) return 'Use a formula of your own, with an offset'
  return result > layout.maxResult
    ? 'Use a formula of your own, or a layout with less room for the other parts'
    : 'Use a formula of your own, or a wider layout'
}

/**
 * Gives the build number of a version as an integer. `registry` decides which words are tags (such
 * as `rc`) and how they are ordered, whichever registry parsed the version. `layout` sets the limit
 * of each part.
 *
 * A lower number always means an earlier version, and a version for which that would not hold is
 * refused. Two versions share a number if they differ only in their branch (the words that are not
 * tags), in their build metadata, or in tags of equal rank such as `dev` and `snapshot`.
 *
 * @example buildNumberInt(version, defaultRegistry) // Right: 1002002998002 for 1.2.3-rc2
 */
export const buildNumberInt = (
  version: Version,
  registry: Registry,
  layout: Layout = defaultLayout,
): Either<BuildNumberError, number> => {
  if (layout !== defaultLayout) checkLayout(layout)
  const parts = fittingParts(version, registry, layout, (found) => adviceFor(layout, found))
  if (parts._tag === 'Left') return parts
  const { major, minor, patch, weight, tagNumber } = parts.right
  const result = encode(layout, major, minor, patch, weight, tagNumber)
  if (result >= layout.minResult && result <= layout.maxResult) return right(result)
  const limit = result > layout.maxResult ? layout.maxResult : layout.minResult
  return doesNotFit(version, 'result', result, limit, adviceFor(layout, parts.right))
}

/**
 * Gives the build number of a version as a decimal number, which is a whole number for a release.
 * It is the result of `buildNumberInt` divided by a million.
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
