// Some changelogs put a release's date, or the word that it has none yet, on the line below its heading.
import { BULLET } from '../blocks/bullets.js'
import { findDate, type WrittenDate } from './dates.js'
import { hasBlankDate, withoutMarks } from './marks.js'
import { isPendingText, wordsOf } from './vocabulary.js'

const FIRST_LINE = /^.{0,200}/

/** What may stand before the date: `_Released on 5 March 2020_`. */
const DATE_LEAD = /^(?:(?:first )?(?:released?|published)(?: on| at| date)?|date)?$/

const HEADING = /^[#=]/

const firstLineOf = (notes: string): string => FIRST_LINE.exec(notes)?.[0] ?? ''

export const dateBelow = (notes: string): WrittenDate | undefined => {
  const line = firstLineOf(notes)
  const date = findDate(line)
  if (!date) return undefined
  const lead = wordsOf(line.slice(0, date.index))
  // In `- 2024-03-05: Fixed a crash`, the date is the change's.
  const isChange =
    lead === '' && BULLET.test(line) && wordsOf(line.slice(date.index + date.text.length)) !== ''
  return DATE_LEAD.test(lead) && !isChange ? date : undefined
}

/** A bullet with `TBD` is a change to come, and says nothing of the release. */
export const isPendingBelow = (notes: string): boolean => {
  const line = firstLineOf(notes)
  return !BULLET.test(line) && isPendingText(line)
}

/** Whether the first line says no more than when a release comes: `Released XXXX-XX-XX`. */
export const isMarkLine = (notes: string): boolean => {
  const line = firstLineOf(notes)
  // An ellipsis by itself keeps the place of changes, and not of a date.
  if (BULLET.test(line) || HEADING.test(line) || wordsOf(line) === '') return false
  return (isPendingText(line) || hasBlankDate(line)) && DATE_LEAD.test(wordsOf(withoutMarks(line)))
}
