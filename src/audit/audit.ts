import { freezeList, groupBy } from '../support/list.js'
import { checkOptions } from '../support/misuse.js'
import { checkVersions, type Version } from '../version/version.js'
import type { Finding } from './finding.js'
import { numberFindings, type NumberOf } from './numbers.js'
import { outOfOrder, sameVersions } from './order.js'
import { unknownSuffixes } from './suffixes.js'

/** The options of `auditVersions`. */
export interface AuditOptions {
  /** Says that the list is in the order of release, the oldest first. */
  readonly inOrder?: boolean | undefined
  /** A build number function in its form for a pipe, such as `buildNumberBy(formula)`. */
  readonly numberOf?: NumberOf | undefined
}

const withoutRepeats = (versions: ReadonlyArray<Version>): Version[] =>
  [...groupBy(versions, ({ original }) => original).values()].flatMap((same) => same.slice(0, 1))

/**
 * Finds where the guesses of the lenient parser are wrong or in doubt for one project's versions.
 * The list is empty if all is well.
 *
 * @example auditVersions({ inOrder: true })(versions) // for 4.2.4 and 4.2.4a: one OutOfOrder
 */
export const auditVersions = (
  options: AuditOptions = {},
): ((versions: ReadonlyArray<Version>) => ReadonlyArray<Finding>) => {
  checkOptions(options, { inOrder: 'boolean', numberOf: 'function' })
  const { inOrder, numberOf } = options
  return (given) => {
    const versions = withoutRepeats(checkVersions(given))
    return freezeList([
      ...unknownSuffixes(versions),
      ...sameVersions(versions),
      ...(inOrder ? outOfOrder(versions) : []),
      ...(numberOf ? numberFindings(versions, numberOf) : []),
    ])
  }
}
