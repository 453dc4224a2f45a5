// The order that update checks, lenient ranges and audits use. `compare` sorts every unknown suffix
// before its release. This order goes by what the suffix probably means, so `2.0.0 (4512)` and
// `2.0.0-x64` are not earlier than `2.0.0`, but `2.0.0-test1` is.
//
// A tag is a word that the registry knows, such as `beta`. A higher weight means an earlier stage.
// A variant is a suffix that names one of several parallel releases, such as `x64` or `jre`.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareNumbers, compareTags, order } from './steps.js'
import { reread } from '../parse/reread.js'
import type { Registry } from '../registry/registry.js'
import { isHarmless } from '../suffix/final.js'
import { readSuffix, type Suffix } from '../suffix/suffix.js'
import { digitsOf } from '../suffix/variant-digits.js'
import { checkVersion, type Version } from '../version/version.js'

/** A version together with what its suffix is taken to mean, worked out once. */
export interface Reading {
  /** The version as the caller gave it. */
  readonly given: Version
  /**
   * The version to compare. It is parsed again if a registry was given, and lacks what
   * `git describe` has appended: `1.2` for `1.2-4-gabc1234`.
   */
  readonly version: Version
  readonly suffix: Suffix
  /** The weight of the tag with the earliest stage. It is 0 for any stable version. */
  readonly stage: number
  /** Whether `given` is the output of `git describe`, which names a commit and not a release. */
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

/** Whether the version is stable, or a prerelease of the stage `earliest` or a later stage. */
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
 * Compares by the numbers and the tags. Among versions with the same numbers, `2.0.0-0` comes
 * first, and unfinished work such as `2.0.0-test1` comes before the release.
 */
export const compareProgress = (a: Reading, b: Reading): Ordering =>
  compareNumbers(a.version, b.version) ||
  trueFirst(a.suffix.isNpmZero, b.suffix.isNpmZero) ||
  compareTags(a.version, b.version) ||
  trueFirst(isUnfinished(a), isUnfinished(b))

/**
 * Compares two sort keys, but gives 0 if either is empty: a version without such numbers is neither
 * earlier nor later than a version that has them.
 */
const orderIfBoth = (a: string, b: string): Ordering => (a && b ? order(a, b) : 0)

/**
 * Compares the numbers in the suffixes and the metadata. Build numbers count only if both versions
 * have one. The digits of a variant, such as the 8 of `jre8`, count only between two versions of
 * that variant. If two such versions differ in either kind of number, all their numbers are
 * compared in the order in which they are written.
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
 * Compares two versions to tell whether one is an update of the other. It gives 0 if neither is
 * known to be later, as for `4.2.7` and `4.2.7 (10512)`.
 */
export const compareAsUpdates = (a: Reading, b: Reading): Ordering =>
  compareProgress(a, b) || compareBuilds(a, b)
