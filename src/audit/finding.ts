import { metadataKey } from '../compare/compare.js'
import { sortKey } from '../compare/sort-key.js'
import type { Registry } from '../registry/registry.js'
import { freezeList } from '../support/list.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import type { AuditEntry } from './entry.js'

/** A remedy is a registry that may resolve a finding. The audit has tried it on the list. */
export interface Remedy {
  /**
   * What the remedy takes the suffix to mean. For `patch levels`, the registry is
   * `patchLevelRegistry` with your own tags added.
   */
  readonly meaning: 'prerelease' | 'fix' | 'label' | 'patch levels'
  /** The registry of the audit, changed so that the suffix has that meaning. */
  readonly registry: Registry
  /**
   * Says when the remedy is the right one, and which users would then be offered such a version.
   */
  readonly message: string
}

/**
 * A finding is a problem in a list of versions: a guess of the parser is wrong or in doubt, or the
 * build numbers do not work.
 */
export interface Finding {
  readonly _tag: 'UnknownSuffix' | 'SameVersion' | 'OutOfOrder' | 'NoNumber' | 'SameNumber'
  /**
   * The versions involved, in the order of the list. For `OutOfOrder`, they are the higher version
   * and then the lower version that was released after it.
   */
  readonly versions: ReadonlyArray<Version>
  /** What goes wrong, followed by `advice`. */
  readonly message: string
  /**
   * Tells apart different cases of one `_tag`. For `NoNumber`, it is the part of the version that
   * does not fit into the build number, or `other` if the error names no part.
   */
  readonly cause?: string
  /** The unknown words of an `UnknownSuffix`, in lower case. */
  readonly words?: string
  /**
   * What to do about the finding. The text names no version, so it is the same for all findings
   * with one cause.
   */
  readonly advice?: string
  /**
   * The registries that may resolve the finding. The one that the list supports best comes first.
   */
  readonly remedies: ReadonlyArray<Remedy>
}

/**
 * The internal form of a finding. It has no remedies yet, and exists even if it will not be
 * reported.
 */
export interface Fault<Tag = Finding['_tag']> extends Pick<Finding, 'cause' | 'words' | 'advice'> {
  readonly _tag: Tag
  readonly entries: ReadonlyArray<AuditEntry>
  /** What goes wrong. */
  readonly problem: string
  /** Whether the fault belongs to the versions accepted as history, and so is not reported. */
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

/** Lists versions for a message: the first two in quotes, and a count of the rest. */
export const listFirst = (entries: ReadonlyArray<AuditEntry>): string => {
  const shown = entries.slice(0, 2).map(({ given }) => quote(given.original))
  return entries.length > 2
    ? `${shown.join(', ')} and ${entries.length - 2} more`
    : shown.join(' and ')
}

/** The key that groups the versions that `compareBuild` finds equal. */
export const identityOf = (version: Version): string =>
  `${sortKey(version)} ${metadataKey(version)}`

/** Whether a fault is reported, because it involves a version that is not accepted as history. */
export const isPresent = ({ isPast }: Fault): boolean => !isPast
