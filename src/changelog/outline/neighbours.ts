// Where a line stands among the releases, and whether a version belongs there.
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

/** Gives the neighbours of each line among `releases`, which stand in the order of the file. */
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

/** 1 if the list goes on in order from one neighbour to the other, and -1 if it starts anew. */
export const stepAcross = ({ above, below, trend }: Neighbours): number =>
  above && below ? trend * compare(below.candidate.version, above.candidate.version) : 0
