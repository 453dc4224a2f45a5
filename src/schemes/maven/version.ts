import { freezeList } from '../../support/list.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A `Version` holds the parts of a version as Maven's `ComparableVersion` reads it. */
export interface Version extends SchemeVersion<'Maven'> {
  /**
   * The numbers and words, in Maven's lists. Maven nests each list as the last item of the list
   * before it, but here they are side by side: `1.2-RC1` gives `[['1', '2'], ['rc'], ['1']]`.
   */
  readonly lists: ReadonlyArray<ReadonlyArray<string>>
}

/**
 * The words that Maven knows, in sort order. The empty string stands for the release itself.
 * Unknown words sort after all of these.
 */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp']

const TOKEN = /\d+|[^\d.-]+|[.-]/g

const isNumber = (token: string): boolean => /^\d/.test(token)

const isSeparator = (token: string): boolean => token === '.' || token === '-'

const isPrerelease = (item: string): boolean => QUALIFIERS.slice(0, 5).includes(item)

/**
 * Whether an item is what Maven calls null, and equals a missing item. The null items are `0` and
 * the empty string, to which `ga`, `final` and `release` are reduced.
 */
const isNull = (item: string | undefined): boolean => item === '0' || item === ''

const INITIAL = /^[abm]$/
const RELEASE = /^(?:ga|final|release)$/

const spellOut = (word: string, beforeNumber: boolean): string => {
  if (beforeNumber && INITIAL.test(word))
    return QUALIFIERS.find((qualifier) => qualifier.startsWith(word)) ?? word
  return word === 'cr' ? 'rc' : word.replace(RELEASE, '')
}

const read = (text: string): Parts<Version> => {
  let list: string[] = []
  const lists = [list]
  const descend = (): void => void lists.push((list = []))
  const tokens: string[] = text.toLowerCase().match(TOKEN) ?? []
  tokens.forEach((token, index) => {
    const next = tokens[index + 1] ?? ''
    if (isSeparator(token)) {
      if (isSeparator(tokens[index - 1] ?? '.')) list.push('0')
      if (token === '-') descend()
      return
    }
    // A hyphen starts a new list. `1.0.rc1` and `1.0.rc` are read as if a hyphen stood before `rc`.
    if (!isNumber(token) && !isSeparator(next) && list.length > 0) descend()
    list.push(isNumber(token) ? withoutLeadingZeros(token) : spellOut(token, isNumber(next)))
    // A change from digits to letters, or back, also counts as a hyphen: `rc1` is `rc-1`.
    if (next !== '' && !isSeparator(next)) descend()
  })
  for (const items of lists) while (isNull(items.at(-1))) items.pop()
  while (lists.at(-1)?.length === 0) lists.pop()
  return { lists: freezeList(lists.map(freezeList)) }
}

/** The sort key that opens a nested list. It sorts after any word, and before any number. */
const LIST = '1'

const itemKey = (item: string): string => {
  if (isNumber(item)) return numberKey(item)
  const rank = QUALIFIERS.indexOf(item)
  return rank < 0 ? `07${textKey(item)}` : `0${rank}`
}

// Markers in the sort key. Each says whether the remaining items make the version earlier than,
// equal to or later than the version that ends here. After the `1` of `1-rc`, the marker is BEFORE.
const BEFORE = '0'
const LEVEL = '1'
const AFTER = '2'

/**
 * The sort key. Maven's own order has cycles, such as
 * `1.0.1.RC1 < 1.0.1 < 1.0.1.BUILD-SNAPSHOT < 1.0.1.RC1`. Putting one of the three markers above
 * before each item breaks the cycles, and changes no other comparison. A marker depends on the
 * items after it, so the key is built from right to left.
 */
const keyOf = ({ lists }: Parts<Version>): string => {
  let side = LEVEL
  return lists.reduceRight((inner, items, depth) => {
    const key = items.reduceRight((rest, item) => {
      if (!isNull(item)) side = isPrerelease(item) ? BEFORE : AFTER
      return side + itemKey(item) + rest
    }, inner)
    return depth > 0 ? side + LIST + key : key
  }, LEVEL)
}

export const grammar: Grammar<Version> = { name: 'Maven', read, keyOf }

/** A sort key below every version that starts with the given numbers, for the bound `1.2.min`. */
export const floorKey = (numbers: ReadonlyArray<string>): string => {
  const kept = numbers.map(withoutLeadingZeros)
  while (kept.at(-1) === '0') kept.pop()
  return kept.map((number) => AFTER + numberKey(number)).join('')
}

/**
 * A sort key above every version that starts with the given numbers, for the bound `1.2.max`. In a
 * version's key, the numbers are followed by a marker, and the closing `3` is above every marker.
 */
export const ceilingKey = (numbers: ReadonlyArray<string>): string =>
  `${numbers.map((number) => AFTER + numberKey(number)).join('')}3`

/** Words that authors use for a prerelease, although Maven sorts them after the release. */
const EARLY_ACCESS = /(?<![a-z])(?:ea|eap|preview|pre|dev)(?![a-z])/i

/**
 * A deployed snapshot, in which the repository has replaced `SNAPSHOT` with a timestamp and a build
 * number: `1.1-20240105.101112-3`.
 */
const DEPLOYED_SNAPSHOT = /-\d{8}\.\d{6}-\d+\s*$/

/** Tells whether a version is not a snapshot, and has no word for a prerelease such as rc or ea. */
export const isStable = (version: Version): boolean => {
  const { lists, original } = checked(grammar, version)
  return (
    !lists.flat().some(isPrerelease) &&
    !EARLY_ACCESS.test(original) &&
    !DEPLOYED_SNAPSHOT.test(original)
  )
}
