// Finds the version of a heading: the first number, unless that is a date or part of a name.
import { findDate, findNextDate, hasDateBy, type WrittenDate } from './dates.js'
import { cutOut } from './label.js'
import { INTRODUCTION, MENTION, VERSION_WORDS, wordsOf } from './vocabulary.js'

/** A heading, split at its version. */
export interface Located {
  readonly before: string
  /** The version as it is written. */
  readonly token: string
  readonly after: string
  /**
   * The words before the version, such as a project's name, in lower case and without a final
   * `Version` or `Release`.
   */
  readonly lead: string
  /** Whether a `v`, an `@` or a word such as `Version` marks the number as a version. */
  readonly announced: boolean
  /** A date that came before the version. It has been cut out of `before`. */
  readonly date?: WrittenDate
}

/**
 * A number that may be a version, with any `v` and epoch (`1:`) before it. A suffix is included
 * only if the number has a dot, so that `7zip` is not taken for a version.
 */
const NUMBER = /(?:(?<![a-z\d])v\.?)?(?:\d{1,9}[!:](?=\d+\.\d))?\d+(?:(?:\.\d+)+[\w.+~*-]*)?/gi

/**
 * The suffix of a number without a dot, as in `v5-beta`. It is added once the number is known to be
 * the version.
 */
const SUFFIX = /^[\w.+~*-]*/

/** A version with a date joined to it, such as `1.2.3-2024-03-05`. */
const GLUED_DATE = /^(v?[\d.]+)[-_]\d{4}-\d\d-\d\d$/i

/** A version up to its last letter, digit or wildcard. Anything after that is punctuation. */
const WITHOUT_PUNCTUATION = /^.*(?:[a-z\d]|\.\*(?!\*))/i

/** An asterisk that closes emphasis, and all that follows it. The wildcard of `1.*` is not one. */
const FROM_EMPHASIS = /(?<!\.)\*.*/

const trimToken = (token: string): string =>
  (GLUED_DATE.exec(token)?.[1] ?? WITHOUT_PUNCTUATION.exec(token)?.[0] ?? token).replace(
    FROM_EMPHASIS,
    '',
  )

/**
 * A project's name may contain a few numbers, as `log4j` does, and a few words. Text with more
 * numbers than this, or with the many words of `SENTENCE`, is not a name.
 */
const MAX_NUMBERS_IN_NAME = 3
const SENTENCE = /^(?:[^ ]+ ){8}/

const DOTTED = /\d\.\d/
const WILDCARD = /^\.[x*]/i
const LETTER_FIRST = /^[a-z]/i

/**
 * Whether a number is part of a name, as in `log4j` and `7zip`, but not in `5 - Title` or `5.x`.
 */
const isPartOfName = (number: string, lead: string, rest: string): boolean =>
  !DOTTED.test(number) && !WILDCARD.test(rest) && (lead !== '' || LETTER_FIRST.test(rest))

/** Whether the words before a number are only a phrase such as `Changes with`, without a name. */
const isIntroduction = (lead: string): boolean =>
  lead !== '' && lead.replace(INTRODUCTION, '') === ''

const findToken = (text: string): Located | undefined => {
  NUMBER.lastIndex = 0
  for (let skipped = 0; skipped <= MAX_NUMBERS_IN_NAME; skipped++) {
    const match = NUMBER.exec(text)
    if (!match) break
    const { 0: number, index } = match
    const before = text.slice(0, index)
    const words = wordsOf(before)
    const lead = words.replace(VERSION_WORDS, '')
    if (SENTENCE.test(lead)) break
    const announced = lead !== words || isIntroduction(lead) || LETTER_FIRST.test(number)
    const rest = text.slice(index + number.length)
    if (!announced && isPartOfName(number, lead, rest)) continue
    if (MENTION.test(lead) && !INTRODUCTION.test(lead)) return undefined
    const token = trimToken(number + (SUFFIX.exec(rest)?.[0] ?? ''))
    return { before, token, after: text.slice(index + token.length), lead, announced }
  }
  return undefined
}

/**
 * A heading such as `python3.11@3.11.2-1`. The version follows the `@`, whatever numbers the name
 * contains.
 */
const PACKAGE = /^([^\p{L}\p{N}@]{0,9}@?[a-z\d][\w./+-]*@)(v?\d[\w.+~:-]*)/iu

const findAfterPackage = (text: string): Located | undefined => {
  const [, before, written] = PACKAGE.exec(text) ?? []
  if (!before || !written) return undefined
  const token = trimToken(written)
  const after = text.slice(before.length + token.length)
  return { before, token, after, lead: wordsOf(before), announced: true }
}

const WORD_NEXT = /^ ?\p{L}/u

const isPlainVersion = ({ announced, lead, token, after }: Located): boolean =>
  lead === '' && (announced || (token.includes('.') && !WORD_NEXT.test(after)))

/** `2024.1.15` is a date, and a calendar version too. `15.1.2024` is only a date. */
const mayBeCalendarVersion = (text: string): boolean => /^\d{4}\.\d+\.\d+$/.test(text)

/**
 * A word that makes the date after it a version, as in `Release 2024-01-15`. In
 * `Released 2024-01-15` and `Release (2024-01-15)`, the date is only a date.
 */
const NAMES_VERSION = /(?:version|release) $/i

/**
 * Finds the version in a heading that has a date before any other version. The version is either a
 * later number, as in `2024-03-05 - 1.2`, or the date itself, as in `2024.1.15`.
 */
const findBesideDate = (
  text: string,
  date: WrittenDate,
  first: Located | undefined,
): Located | undefined => {
  const found = findToken(cutOut(text, date.index, date.text.length))
  const isSecondDate =
    found &&
    found.token === findNextDate(text, date)?.text &&
    (mayBeCalendarVersion(date.text) || !mayBeCalendarVersion(found.token))
  const later = isSecondDate ? undefined : found
  // A date such as `2024.1.15` is the version, unless a plain version follows: `2024.1.15 - 1.2`.
  if (mayBeCalendarVersion(date.text) && !(later && isPlainVersion(later))) return first
  if (later) return { ...later, date }
  return first?.token === date.text && NAMES_VERSION.test(first.before) ? first : undefined
}

/** The start of `Changes between 1.0 and 1.1`. It is skipped, because the release is 1.1. */
const FIRST_OF_TWO = /^(?:\w{1,20} ){0,2}changes (?:between|from) .{1,40}? (?:and|to) /i

/**
 * A placeholder date before the version, as in `2024-xx-xx: Version 1.1`. It is skipped, so that
 * its year is not taken for the version.
 */
const BLANK_DATE_FIRST =
  /^[[(]?[\dxy?]{4}[-./][\dxym?]{2}[-./][xyzd?]{2}[\])]?(?=\D{1,30}\d{1,9}\.\d)/i

export const locateVersion = (heading: string): Located | undefined => {
  const ofPackage = findAfterPackage(heading)
  if (ofPackage) return ofPackage
  const text = heading.replace(FIRST_OF_TWO, '').replace(BLANK_DATE_FIRST, '')
  const first = findToken(text)
  const date = hasDateBy(text, first?.before.length ?? Infinity) && findDate(text)
  return date ? findBesideDate(text, date, first) : first
}
