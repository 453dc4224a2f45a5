// Finds the versions that the order does not tell apart, or puts otherwise than they were released.
import { compareBuild } from '../compare/compare.js'
import { compareNumbers } from '../compare/steps.js'
import { groupBy } from '../support/list.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { finding, identityOf, listFirst, type Finding } from './finding.js'

export const sameVersions = (versions: ReadonlyArray<Version>): Finding[] =>
  [...groupBy(versions, identityOf).values()]
    .filter((group) => group.length > 1)
    .map((group) =>
      finding(
        'SameVersion',
        group,
        `${listFirst(group)} are the same version, so none is an update of another. If they are different releases, rewrite them before you parse them, and give the next ones numbers that differ.`,
      ),
    )

/** What a version belongs to: its major and minor, its major, and the whole list. */
const seriesOf = ({ epoch, major, minor }: Version): string[] => [
  `${epoch}!${major}.${minor}`,
  `${epoch}!${major}`,
  '',
]

const messageFor = (higher: Version, version: Version): string => {
  const remedy =
    compareNumbers(higher, version) === 0
      ? 'If its suffix is misread, register that with the right weight, or rewrite it before you parse it.'
      : 'If the numbering has started anew, leave out the old versions. If it has decimals, as in 0.81 and then 0.9, rewrite them before you parse them.'
  return `${quote(version.original)} came after ${quote(higher.original)}, but sorts before it, and so is no update of it. ${remedy}`
}

/**
 * A version is in order if it is the highest so far of the narrowest series that is out already.
 * That makes it the latest of all, or a backport.
 */
export const outOfOrder = (versions: ReadonlyArray<Version>): Finding[] => {
  const highest = new Map<string, Version>()
  return versions.flatMap((version) => {
    const series = seriesOf(version)
    const isBelow = (key: string): boolean => compareBuild(version, highest.get(key) ?? version) < 0
    const [higher] = series.flatMap((key) => highest.get(key) ?? [])
    for (const key of series) if (!isBelow(key)) highest.set(key, version)
    return higher && compareBuild(version, higher) < 0
      ? [finding('OutOfOrder', [higher, version], messageFor(higher, version))]
      : []
  })
}
