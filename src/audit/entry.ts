// An entry is one version of the audited list, with the facts about it that the checks share. Its
// unknown words are the words of its suffix that the registry does not know as tags.
import { reread } from '../parse/reread.js'
import type { Registry } from '../registry/registry.js'
import { readSuffix, type Suffix } from '../suffix/suffix.js'
import { withoutTrailingZeros } from '../support/list.js'
import { readingOf, type Reading } from '../compare/reading.js'
import { numbersOf, type Version } from '../version/version.js'

export interface AuditEntry {
  /** The version as the caller gave it. */
  readonly given: Version
  /** The version parsed again with the audit's registry, or `given` if there is no registry. */
  readonly version: Version
  readonly suffix: Suffix
  /**
   * The unknown words, in lower case and without digits: `jre` for `1.2-jre8-rc1`. A name such as
   * `"Owl"` or a release word such as `Final` gives none.
   */
  readonly words: ReadonlyArray<string>
  /** The version in the form that `findUpdate` compares. */
  readonly reading: Reading
  /** The position of the entry in the list. */
  readonly index: number
  /** Whether the caller has accepted the version as history, whose faults are not reported. */
  readonly isAccepted: boolean
}

export const entryOf = (
  { given, index, isAccepted }: Pick<AuditEntry, 'given' | 'index' | 'isAccepted'>,
  registry: Registry | undefined,
): AuditEntry => {
  const version = registry ? reread(given, registry) : given
  const reading = readingOf(version)
  const suffix = reading.isDescribed ? readSuffix(version) : reading.suffix
  const words = suffix.words.split(' ').filter(Boolean)
  return { given, version, suffix, words, reading, index, isAccepted }
}

/** Whether the registry knows one of the entry's unknown words. */
export const knowsWordOf = (registry: Registry, entry: AuditEntry): boolean =>
  entryOf(entry, registry).words.length < entry.words.length

/**
 * Makes the entries of an audit. A text that occurs twice gives one entry. Accepted versions that
 * are missing from `versions` are put at the start.
 */
export const entriesOf = (
  versions: ReadonlyArray<Version>,
  accepted: ReadonlyArray<Version>,
  registry: Registry | undefined,
): AuditEntry[] => {
  const textsOf = (list: ReadonlyArray<Version>): Set<string> =>
    new Set(list.map(({ original }) => original))
  const [listed, history] = [textsOf(versions), textsOf(accepted)]
  const byText = new Map<string, Version>()
  for (const version of accepted.filter(({ original }) => !listed.has(original)).concat(versions))
    if (!byText.has(version.original)) byText.set(version.original, version)
  return Array.from(byText, ([text, given], index) =>
    entryOf({ given, index, isAccepted: history.has(text) }, registry),
  )
}

/** The key that groups versions with the same epoch and numbers, such as `1.2` and `1.2.0-foo`. */
export const numbersKey = ({ version }: AuditEntry): string =>
  `${version.epoch}!${withoutTrailingZeros(numbersOf(version)).join('.')}`
