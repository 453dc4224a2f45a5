// Finds a line's neighbours, which are the releases above and below it, and checks whether a
// version fits between them. A file's "trend" is 1 if its versions ascend, and -1 if they descend.
import { compare } from '../../compare/index.js'
import { countWhile } from '../../support/list.js'
import type { Version } from '../../version/index.js'
import type { VersionHeading } from '../heading/heading.js'
import { trendOf, type Trend } from './trend.js'

/** Whether `next` may follow `previous` in a file with this trend. */
export const follows = (previous: Version, next: Version, trend: Trend): boolean =>
  compare(next, previous) === trend

export const versionsOf = (headings: ReadonlyArray<VersionHeading>): Version[] =>
  headings.map(({ candidate }) => candidate.version)

/** The releases right above and right below a line. */
export interface Neighbours {
  readonly above: VersionHeading | undefined
  readonly below: VersionHeading | undefined
  readonly trend: Trend
}

/** Gives a function that finds a line's neighbours. `releases` must be in the order of the file. */
export const neighboursAmong = (
  releases: ReadonlyArray<VersionHeading>,
): ((line: number) => Neighbours) => {
  let trend: Trend | undefined
  return (line) => {
    const count = countWhile(releases, (release) => release.line < line)
    trend ??= trendOf(versionsOf(releases))
    return { above: releases[count - 1], below: releases[count], trend }
  }
}

export const fitsBetween = ({ above, below, trend }: Neighbours, version: Version): boolean =>
  (!above || follows(above.candidate.version, version, trend)) &&
  (!below || follows(version, below.candidate.version, trend))

/**
 * Gives 1 if the versions of the two neighbours follow the trend, and -1 if they go against it, as
 * where another list starts. Gives 0 if they are equal or if a neighbour is missing.
 */
export const stepAcross = ({ above, below, trend }: Neighbours): number =>
  above && below ? trend * compare(below.candidate.version, above.candidate.version) : 0
