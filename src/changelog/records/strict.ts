// The extra checks of `changelog check --strict`. They find likely mistakes in a changelog that was
// parsed correctly: releases out of order, releases without notes, and repeated sections.
import { compare } from '../../compare/index.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { wordsOf } from '../heading/vocabulary.js'
import { trendOf } from '../outline/trend.js'
import type { Warning } from '../outline/warning.js'
import type { Changelog, Release, Section } from './changelog.js'
import { isEmpty } from './emptiness.js'
import { finishes } from './lineage.js'
import { byPackage } from './names.js'

type Remark = Pick<Warning, 'line' | 'message'>

/**
 * Whether two adjacent releases are in order, either by version or by date. The date matters for a
 * backport, which has a lower version than the release before it, but a later date.
 */
const isInOrder = (above: Release, below: Release, trend: 1 | -1): boolean => {
  const [ours, theirs] = [unwrap(above.date), unwrap(below.date)]
  const byDate = ours && theirs && (trend > 0 ? ours <= theirs : ours >= theirs)
  return compare(below.version, above.version) !== -trend || byDate === true
}

const disorderIn = (releases: ReadonlyArray<Release>): Remark[] => {
  const trend = trendOf(releases.map(({ version }) => version))
  return releases.flatMap((release, index) => {
    const above = releases[index - 1]
    if (!above || isInOrder(above, release, trend)) return []
    const message = `${quote(release.version.original)} is out of order with ${quote(above.version.original)} on line ${above.line}, by version and by date. Move or correct it.`
    return { line: release.line, message }
  })
}

/**
 * Reports the releases without notes. A release next to one of its own prereleases is exempt,
 * because it may have nothing to add.
 */
const emptyIn = (releases: ReadonlyArray<Release>): Remark[] =>
  releases.flatMap((release, index) => {
    const { line, version } = release
    const followsPrerelease = [releases[index - 1], releases[index + 1]].some(
      (other) => other && finishes(version, other.version),
    )
    return isEmpty(release) && !followsPrerelease
      ? { line, message: `${quote(version.original)} has no notes. Say what changed.` }
      : []
  })

/**
 * Reports repeated section titles, such as a second `Fixed` that a merge left behind. Equal titles
 * under different parent headings are not repeats.
 */
const repeatsIn = (sections: ReadonlyArray<Section>): Remark[] => {
  const seen = new Map<string, number>()
  const above: Section[] = []
  return sections.flatMap((section) => {
    const { title, level, line } = section
    while ((above.at(-1)?.level ?? 0) >= level) above.pop()
    const key = `${above.at(-1)?.line ?? 0} ${wordsOf(title) || title}`
    above.push(section)
    const first = seen.get(key)
    if (first === undefined) seen.set(key, line)
    return first === undefined
      ? []
      : { line, message: `${quote(title)} is on line ${first} of Unreleased too. Merge the two.` }
  })
}

export const strictRemarks = ({ releases, unreleased }: Changelog): Remark[] => [
  ...repeatsIn(unwrap(unreleased)?.sections ?? []),
  ...byPackage(releases).flatMap((own) => disorderIn(own).concat(emptyIn(own))),
]
