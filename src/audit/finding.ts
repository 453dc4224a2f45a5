import { metadataKey } from '../compare/compare.js'
import { sortKey } from '../compare/sort-key.js'
import { freezeList } from '../support/list.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'

/** Something in a list of versions that defeats a guess of the parser, or a numbering. */
export interface Finding {
  readonly _tag: 'UnknownSuffix' | 'SameVersion' | 'OutOfOrder' | 'NoNumber' | 'SameNumber'
  /** In the order of the list. For `OutOfOrder`, the higher version and then the one that came later. */
  readonly versions: ReadonlyArray<Version>
  /** What goes wrong, and how to mend it. */
  readonly message: string
}

export const finding = (
  _tag: Finding['_tag'],
  versions: ReadonlyArray<Version>,
  message: string,
): Finding => Object.freeze({ _tag, versions: freezeList(versions), message })

/** The first two versions of a group, for a message. */
export const listFirst = (versions: ReadonlyArray<Version>): string => {
  const shown = versions.slice(0, 2).map(({ original }) => quote(original))
  return versions.length > 2
    ? `${shown.join(', ')} and ${versions.length - 2} more`
    : shown.join(' and ')
}

/** The same for versions that `compareBuild` finds equal. */
export const identityOf = (version: Version): string =>
  `${sortKey(version)} ${metadataKey(version)}`
