import { groupBy } from '../../support/list.js'
import { unwrap } from '../../support/result.js'
import type { Release } from './changelog.js'

/** A release's package name in lower case, or an empty string if it has no name. */
export const packageKey = ({ name }: Release): string => (name && unwrap(name)?.toLowerCase()) ?? ''

/** Groups the releases by package. */
export const byPackage = (releases: ReadonlyArray<Release>): Release[][] => [
  ...groupBy(releases, packageKey).values(),
]

/** The distinct package names of the releases, as `packageKey` gives them. */
export const keysOf = (releases: ReadonlyArray<Release>): string[] => [
  ...new Set(releases.map(packageKey)),
]
