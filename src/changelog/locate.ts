import { findDate, findNextDate, hasDateBy, type WrittenDate } from './dates.js'
import { cutOut } from './label.js'
import { INTRODUCTION, MENTION, VERSION_WORDS, wordsOf } from './vocabulary.js'

/** A heading, split at its version. */
export interface Located {
  readonly before: string
  readonly token: string
  readonly after: string
  /** The words before the version, such as a project's name, less `Version` or `Release`. */
  readonly name: string
  /** Whether a `v`, an `@` or a word such as `Version` announces it. */
  readonly announced: boolean
  /** A date that stood before the version, and is cut out of `before`. */
  readonly date?: WrittenDate
}

const TOKEN = /(?:(?<![a-z\d])v\.?)?(?:\d{1,9}[!:](?=\d+\.\d))?\d+(?:(?:\.\d+)+[\w.+~*-]*)?/gi

/** A single number may have a suffix too, once it is known to be the version. */
const BARE_SUFFIX = /^[\w.+~*-]*/

const GLUED_DATE = /^(v?[\d.]+)[-_]\d{4}-\d\d-\d\d$/i

const trimToken = (token: string): string =>
  GLUED_DATE.exec(token)?.[1] ?? /^.*(?:[a-z\d]|\.\*(?!\*))/i.exec(token)?.[0] ?? token

const findToken = (text: string): Located | undefined => {
  TOKEN.lastIndex = 0
  // A name has a few digits and a few words, as in log4j. More make a sentence.
  for (let tries = 0; tries < 4; tries++) {
    const match = TOKEN.exec(text)
    if (!match) break
    const { 0: found, index } = match
    const before = text.slice(0, index)
    const words = wordsOf(before)
    const name = words.replace(VERSION_WORDS, '')
    if (/^(?:[^ ]+ ){8}/.test(name)) break
    const announced = name !== words || /^v/i.test(found) || before.endsWith('@')
    const rest = text.slice(index + found.length)
    if (
      !/\d\.\d/.test(found) &&
      !announced &&
      !/^\.[x*]/i.test(rest) &&
      (name !== '' || /^[a-z]/i.test(rest))
    )
      continue
    if (MENTION.test(name) && !INTRODUCTION.test(name)) return undefined
    const token = trimToken(found + (BARE_SUFFIX.exec(rest)?.[0] ?? '')).replace(/(?<!\.)\*.*/, '')
    return { before, token, after: text.slice(index + token.length), name, announced }
  }
  return undefined
}

const isPlainVersion = ({ announced, name, token, after }: Located): boolean =>
  name === '' && (announced || (token.includes('.') && !/^ ?\p{L}/u.test(after)))

const isDotted = (text: string): boolean => /^\d+\.\d+\.\d+$/.test(text)

/** `Changes between 1.0 and 1.1` is about the second version. */
const SPAN = /^(?:\w{1,20} )?changes (?:between|from) .{1,40}? (?:and|to) /i

/** Finds the version of a heading: the first number, unless that is a date or part of a name. */
export const locateVersion = (heading: string): Located | undefined => {
  const text = heading.replace(SPAN, '')
  const first = findToken(text)
  const date = hasDateBy(text, first?.before.length ?? Infinity) && findDate(text)
  if (!date) return first

  const found = findToken(cutOut(text, date.index, date.text.length))
  const isSecondDate =
    found &&
    found.token === findNextDate(text, date)?.text &&
    (isDotted(date.text) || !isDotted(found.token))
  const later = isSecondDate ? undefined : found
  // 2024.1.15 is a calendar version, unless a plain version follows it.
  if (isDotted(date.text) && !(later && isPlainVersion(later))) return first
  if (later) return { ...later, date }
  return first?.announced && first.token === date.text ? first : undefined
}
