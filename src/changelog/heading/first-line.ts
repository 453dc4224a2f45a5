// Reads the first line of a release's notes. Some changelogs put the date there, or say there that
// the release is not out yet.
import { BULLET } from '../blocks/bullets.js'
import { findDate, type WrittenDate } from './dates.js'
import { hasBlankDate, withoutMarks } from './marks.js'
import { isPendingText, wordsOf } from './vocabulary.js'

const FIRST_LINE = /^.{0,200}/

/** The words that may come before the date, as in `_Released on 5 March 2020_`. */
const DATE_LEAD = /^(?:(?:first )?(?:released?|published)(?: on| at| date)?|date)?$/

const HEADING = /^[#=]/

const firstLineOf = (notes: string): string => FIRST_LINE.exec(notes)?.[0] ?? ''

export const dateBelow = (notes: string): WrittenDate | undefined => {
  const line = firstLineOf(notes)
  const date = findDate(line)
  if (!date) return undefined
  const lead = wordsOf(line.slice(0, date.index))
  // In `- 2024-03-05: Fixed a crash`, the date belongs to the change and not to the release.
  const isChange =
    lead === '' && BULLET.test(line) && wordsOf(line.slice(date.index + date.text.length)) !== ''
  return DATE_LEAD.test(lead) && !isChange ? date : undefined
}

/**
 * Whether the first line says that the release is not out yet, as `Not yet released` does. A list
 * item such as `- TBD` does not count, because it stands for a change to come.
 */
export const isPendingBelow = (notes: string): boolean => {
  const line = firstLineOf(notes)
  return !BULLET.test(line) && isPendingText(line)
}

/**
 * Whether the first line is only a placeholder for the release date, such as `Released XXXX-XX-XX`.
 */
export const isMarkLine = (notes: string): boolean => {
  const line = firstLineOf(notes)
  // A line with no words, such as `...`, is a placeholder for changes and not for a date.
  if (BULLET.test(line) || HEADING.test(line) || wordsOf(line) === '') return false
  return (isPendingText(line) || hasBlankDate(line)) && DATE_LEAD.test(wordsOf(withoutMarks(line)))
}
