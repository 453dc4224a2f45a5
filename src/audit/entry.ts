// The versions of an audit, each read once.
import { reread } from '../parse/reread.js'
import type { Registry } from '../registry/registry.js'
import { readSuffix, type Suffix } from '../suffix/suffix.js'
import { withoutTrailingZeros } from '../support/list.js'
import { readingOf, type Reading } from '../compare/reading.js'
import { numbersOf, type Version } from '../version/version.js'

export interface AuditEntry {
  /** As the caller gave it. */
  readonly given: Version
  /** As the registry reads it. */
  readonly version: Version
  readonly suffix: Suffix
  /** The words of its unknown suffix. */
  readonly words: ReadonlyArray<string>
  /** As the update check sees it. */
  readonly reading: Reading
  /** Its place in the list. */
  readonly index: number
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

/** A text that comes twice counts once. Accepted versions that the list lacks come before it. */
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

/** The same for the versions with the same epoch and numbers. */
export const numbersKey = ({ version }: AuditEntry): string =>
  `${version.epoch}!${withoutTrailingZeros(numbersOf(version)).join('.')}`
