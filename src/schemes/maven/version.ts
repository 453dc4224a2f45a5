import { freezeList } from '../../support/list.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A version as Maven's `ComparableVersion` reads it. */
export interface Version extends SchemeVersion<'Maven'> {
  /**
   * Maven's nested lists of numbers and words, each of which is the last item of the one before:
   * `1.2-RC1` gives `[['1', '2'], ['rc'], ['1']]`.
   */
  readonly lists: ReadonlyArray<ReadonlyArray<string>>
}

/** Earliest first. The empty word is the release, and all other words follow these. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp']

const TOKEN = /\d+|[^\d.-]+|[.-]/g

const isNumber = (token: string): boolean => /^\d/.test(token)

const isSeparator = (token: string): boolean => token === '.' || token === '-'

const isPrerelease = (item: string): boolean => QUALIFIERS.slice(0, 5).includes(item)

/** An item that equals nothing at all. */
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
    // 1.0.rc1 and 1.0.rc are read as if a hyphen stood before the word.
    if (!isNumber(token) && !isSeparator(next) && list.length > 0) descend()
    list.push(isNumber(token) ? withoutLeadingZeros(token) : spellOut(token, isNumber(next)))
    // So is each step from digits to letters and back.
    if (next !== '' && !isSeparator(next)) descend()
  })
  for (const items of lists) while (isNull(items.at(-1))) items.pop()
  while (lists.at(-1)?.length === 0) lists.pop()
  return { lists: freezeList(lists.map(freezeList)) }
}

/** A word is below a list, and a list below a number. */
const LIST = '1'

const itemKey = (item: string): string => {
  if (isNumber(item)) return numberKey(item)
  const rank = QUALIFIERS.indexOf(item)
  return rank < 0 ? `07${textKey(item)}` : `0${rank}`
}

// Whether the rest of a version makes it earlier or later than it would be if it ended here.
const BEFORE = '0'
const LEVEL = '1'
const AFTER = '2'

/**
 * Maven's own order has cycles. To break them, each item is preceded by one of the three marks above,
 * which changes no other answer. A mark depends on what follows it, so the key is built from its end.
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

/** The place in the order below every version that starts with these numbers. */
export const floorKey = (numbers: ReadonlyArray<string>): string => {
  const kept = numbers.map(withoutLeadingZeros)
  while (kept.at(-1) === '0') kept.pop()
  return kept.map((number) => AFTER + numberKey(number)).join('')
}

/** The place above every such version. What follows the numbers in a key is never past `AFTER`. */
export const ceilingKey = (numbers: ReadonlyArray<string>): string =>
  `${numbers.map((number) => AFTER + numberKey(number)).join('')}3`

/** Maven sorts these after their release, but their authors mean a prerelease. */
const EARLY_ACCESS = /(?<![a-z])(?:ea|eap|preview|pre|dev)(?![a-z])/i

/** A repository replaces `SNAPSHOT` with the time and a count: `1.1-20240105.101112-3`. */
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
