import { metadataKey } from '../compare/compare.js'
import { sortKey } from '../compare/sort-key.js'
import type { Registry } from '../registry/registry.js'
import { freezeList } from '../support/list.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import type { AuditEntry } from './entry.js'

/** A registry that may mend a finding. It has been tried on the list. */
export interface Remedy {
  /** What it takes the suffix for. `patch levels` is `patchLevelRegistry`, with your own tags. */
  readonly meaning: 'prerelease' | 'fix' | 'label' | 'patch levels'
  /** The registry of the audit, with the change. */
  readonly registry: Registry
  /** When it is right, and who would then get such a version. */
  readonly message: string
}

/** Something in a list of versions that defeats a guess of the parser, or a numbering. */
export interface Finding {
  readonly _tag: 'UnknownSuffix' | 'SameVersion' | 'OutOfOrder' | 'NoNumber' | 'SameNumber'
  /** In the order of the list. For `OutOfOrder`, the higher version and then the one that came later. */
  readonly versions: ReadonlyArray<Version>
  /** What goes wrong, followed by `advice`. */
  readonly message: string
  /** Tells the kinds of one `_tag` apart. For `NoNumber`, it is the part that does not fit. */
  readonly cause?: string
  /** The unknown words of an `UnknownSuffix`, in lower case. */
  readonly words?: string
  /** What to do. It names no version, and is the same for all findings of one cause. */
  readonly advice?: string
  /** The best supported comes first. */
  readonly remedies: ReadonlyArray<Remedy>
}

/** A finding before any remedy has been tried, and whether or not it is accepted. */
export interface Fault<Tag = Finding['_tag']> extends Pick<Finding, 'cause' | 'words' | 'advice'> {
  readonly _tag: Tag
  readonly entries: ReadonlyArray<AuditEntry>
  /** What goes wrong. */
  readonly problem: string
  /** Whether it belongs to the accepted history. */
  readonly isPast: boolean
}

export const areAccepted = (entries: ReadonlyArray<AuditEntry>): boolean =>
  entries.every(({ isAccepted }) => isAccepted)

export const findingOf = <Tag>(
  { _tag, entries, problem, cause, words, advice }: Fault<Tag>,
  remedies: ReadonlyArray<Remedy>,
): Omit<Finding, '_tag'> & { readonly _tag: Tag } =>
  Object.freeze({
    _tag,
    versions: freezeList(entries.map(({ given }) => given)),
    message: advice === undefined ? problem : `${problem} ${advice}`,
    ...(cause !== undefined && { cause }),
    ...(words !== undefined && { words }),
    ...(advice !== undefined && { advice }),
    remedies: freezeList(remedies.map((remedy) => Object.freeze(remedy))),
  })

/** The first two versions of a group, for a message. */
export const listFirst = (entries: ReadonlyArray<AuditEntry>): string => {
  const shown = entries.slice(0, 2).map(({ given }) => quote(given.original))
  return entries.length > 2
    ? `${shown.join(', ')} and ${entries.length - 2} more`
    : shown.join(' and ')
}

/** The same for versions that `compareBuild` finds equal. */
export const identityOf = (version: Version): string =>
  `${sortKey(version)} ${metadataKey(version)}`
