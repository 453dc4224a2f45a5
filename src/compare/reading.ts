// A version as the update rules see it, and the order in which they see two.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareNumbers, compareTags, order } from './steps.js'
import { reread } from '../parse/reread.js'
import type { Registry } from '../registry/registry.js'
import { isHarmless } from '../suffix/final.js'
import { readSuffix, type Suffix } from '../suffix/suffix.js'
import { digitsOf } from '../suffix/variant-digits.js'
import { checkVersion, type Version } from '../version/version.js'

export interface Reading {
  /** As the caller gave it. */
  readonly given: Version
  /** With the registry's tags, and without what `git describe` has added. */
  readonly version: Version
  readonly suffix: Suffix
  /** The weight of its earliest tag. It is 0 for any stable version. */
  readonly stage: number
  /** Whether it is the output of `git describe`, and so no release of its own. */
  readonly isDescribed: boolean
}

export const readingOf = (given: Version, registry?: Registry): Reading => {
  const read = registry ? reread(given, registry) : checkVersion(given)
  const suffix = readSuffix(read)
  const { described } = suffix
  const version = described ?? read
  return {
    given,
    version,
    suffix: described ? readSuffix(described) : suffix,
    stage: version.tags.reduce((stage, { weight }) => Math.max(stage, weight), 0),
    isDescribed: described !== undefined,
  }
}

/** Whether it is stable, or a prerelease of this stage or a later one. */
export const hasReached = (earliest: number, { stage }: Reading): boolean =>
  stage === 0 || stage <= earliest

export const readsAsFinal = ({ stage, suffix }: Reading): boolean =>
  stage === 0 && isHarmless(suffix)

export const isUnfinished = ({ suffix }: Reading): boolean => suffix.kind === 'unfinished'

/** Whether nothing marks the version as a prerelease. It may have a variant or a build. */
export const isRelease = (reading: Reading): boolean =>
  reading.stage === 0 && !isUnfinished(reading) && !reading.suffix.isNpmZero

const trueFirst = (a: boolean, b: boolean): Ordering => order(Number(b), Number(a))

/**
 * Compares by the numbers and the tags. Among versions with the same numbers, `2.0.0-0` comes first,
 * and unfinished work such as `2.0.0-test1` comes before the release.
 */
export const compareProgress = (a: Reading, b: Reading): Ordering =>
  compareNumbers(a.version, b.version) ||
  trueFirst(a.suffix.isNpmZero, b.suffix.isNpmZero) ||
  compareTags(a.version, b.version) ||
  trueFirst(isUnfinished(a), isUnfinished(b))

/** An empty key stands for numbers that a version lacks, and these make it neither earlier nor later. */
const orderIfBoth = (a: string, b: string): Ordering => (a && b ? order(a, b) : 0)

/**
 * Builds count only if both versions have one. The digits of a variant count only between two versions
 * of that variant, and there all numbers are compared in the order in which they are written.
 */
const compareBuilds = (a: Reading, b: Reading): Ordering => {
  const asWritten = orderIfBoth(a.suffix.build, b.suffix.build)
  if (a.suffix.variant === '' && b.suffix.variant === '') return asWritten
  const [ours, theirs] = [digitsOf(a.version, a.suffix), digitsOf(b.version, b.suffix)]
  const byBuild = orderIfBoth(ours.ofBuild, theirs.ofBuild)
  if (a.suffix.variant !== b.suffix.variant) return byBuild
  return byBuild || orderIfBoth(ours.ofVariant, theirs.ofVariant) ? asWritten : 0
}

/**
 * The order of the update rules, which answers whether a version has reached a release. It gives 0
 * where neither version is known to be later, as for `4.2.7` and `4.2.7 (10512)`.
 */
export const compareAsUpdates = (a: Reading, b: Reading): Ordering =>
  compareProgress(a, b) || compareBuilds(a, b)
