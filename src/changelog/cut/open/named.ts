// Finds the entry that the caller names.
import type { Either } from 'fp-ts/lib/Either.js'
import { right, unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import type { Heading } from '../../heading/heading.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { cite, refuse, type Refusal } from '../errors.js'
import type { Request } from '../request.js'
import { headingsBefore, likelyEntry } from './candidates.js'
import { findLooseEntry } from './loose-entry.js'
import { NO_ENTRY, ofHeading, type OpenEntry } from './open-entry.js'
import { findUndated, isDated } from './pending.js'

/**
 * The newest release that the caller cannot name as the entry. One with no date may not be out, if
 * the others have dates, or if the caller names it by words of its label.
 */
const newestSurelyOut = (
  document: Document,
  own: ReadonlyArray<Release>,
  text: string,
): Release | undefined => {
  const [newest, older] = own.filter(({ pending }) => !pending)
  const isNamedByLabel =
    newest && unwrap(newest.label)?.toLowerCase().includes(text) && !isDated(document, newest)
  return isNamedByLabel || findUndated(document, own) ? older : newest
}

/** A heading whose whole title is the text wins over those that only contain it. */
const headingsWith = (text: string, headings: ReadonlyArray<Heading>): Heading[] => {
  const matches = headings.filter((heading) =>
    [heading.title, heading.text].some((written) => written.toLowerCase().includes(text)),
  )
  const exact = matches.filter(({ title }) => title.toLowerCase() === text)
  return exact.length > 0 ? exact : matches
}

const refuseUnknown = (text: string, likely: Heading | undefined): Either<Refusal, never> => {
  const start = `No single heading above the releases that are out contains ${quote(text)}.`
  return likely
    ? refuse('NoUnreleased', `${start} You may mean ${cite(likely)}.`, 'entry')
    : refuse('NoUnreleased', `${start} Check the text, or supply the notes instead.`, 'notes')
}

/** `own` has the releases of the package that is cut. There is no entry if the caller names none. */
export const findNamed = (
  document: Document,
  own: ReadonlyArray<Release>,
  { entry: text, registry }: Request,
): Either<Refusal, OpenEntry> => {
  if (text === undefined) return right(NO_ENTRY)
  const out = newestSurelyOut(document, own, text)
  const [heading, second] = headingsWith(text, headingsBefore(document, out))
  if (heading && second)
    return refuse(
      'CannotWrite',
      `Both ${cite(heading)} and ${cite(second)} contain ${quote(text)}. Give more of the entry's heading.`,
      'entry',
    )
  const open = heading
    ? ofHeading(document, heading)
    : findLooseEntry(document, text, out, registry)
  return open ? right(open) : refuseUnknown(text, likelyEntry(document, out))
}
