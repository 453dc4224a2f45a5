import { groupBy } from '../../support/list.js'
import { unwrap } from '../../support/result.js'
import type { Release } from './changelog.js'

/** The package of a release: in lower case, and empty where it names none. */
export const packageKey = ({ name }: Release): string => (name && unwrap(name)?.toLowerCase()) ?? ''

/** The releases of each package. */
export const byPackage = (releases: ReadonlyArray<Release>): Release[][] => [
  ...groupBy(releases, packageKey).values(),
]

/** The key of each package, once. */
export const keysOf = (releases: ReadonlyArray<Release>): string[] => [
  ...new Set(releases.map(packageKey)),
]
