// A version as the update rules see it, and the order in which they see two.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { compareNumbers, compareTags, order } from '../compare/steps.js'
import { reread } from '../parse/reread.js'
import type { Registry } from '../registry/registry.js'
import { isHarmless } from '../suffix/final.js'
import { readSuffix, type Suffix } from '../suffix/suffix.js'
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

/** Whether nothing says that it is a prerelease, though it may have a variant or a build. */
export const isRelease = (reading: Reading): boolean =>
  reading.stage === 0 && !isUnfinished(reading)

/** By the numbers and the tags. Unfinished work comes before the release that has the same. */
export const compareProgress = (a: Reading, b: Reading): Ordering =>
  compareNumbers(a.version, b.version) ||
  compareTags(a.version, b.version) ||
  order(Number(isUnfinished(b)), Number(isUnfinished(a)))

/** The order of the update rules. It gives 0 where neither is known to be later, as for `4.2.7` and `4.2.7 (10512)`. */
export const compareAsUpdates = (a: Reading, b: Reading): Ordering => {
  const [ours, theirs] = [a.suffix.build, b.suffix.build]
  return compareProgress(a, b) || (ours && theirs ? order(ours, theirs) : 0)
}
