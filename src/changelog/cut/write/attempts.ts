// Lists the ways to write the heading of a release. They are tried in turn, until one gives a text
// that parses as planned. "The entry" is the entry that becomes the release.
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import type { Document } from '../../parse-changelog.js'
import { outlineOf } from '../open/open-entry.js'
import { isDated } from '../open/pending.js'
import type { Plan } from '../plan/plan.js'
import type { Request } from '../request.js'
import { dateLike, type Model } from './heading/model.js'

export interface Attempt {
  /** The earlier release whose heading is copied. Without one, the entry keeps its own style. */
  readonly model: Model | undefined
  /** The date, formatted as it will be written. */
  readonly date: string
  readonly alwaysDate: boolean
}

/** How many recent headings are tried. The latest alone may be too odd or too long to copy. */
const MAX_MODELS = 3

/**
 * How many recent releases are searched for the date style. Among this many dates, there is usually
 * a day below 10, which shows whether days are padded with a zero.
 */
const MAX_DATES = 20

/** The attempts in the order to try them, starting with the closest copy of the latest heading. */
export const attemptsFor = (
  document: Document,
  { earlier, open }: Plan,
  { date: iso, alwaysDate }: Request,
): Attempt[] => {
  const models = earlier
    .slice(0, MAX_DATES)
    .map((release) => ({ release, outlined: outlineOf(document, release) }))
    .filter(({ outlined }) => outlined.heading.text.length <= MAX_HEADING_LENGTH)
  const copies = models.slice(0, MAX_MODELS).flatMap((model, index) => {
    // A date such as 03/02/2024 may be parsed as another day, so the ISO date is tried next.
    const dates = new Set([dateLike(models.slice(index), iso), iso])
    return Array.from(dates, (date) => ({ model, date, alwaysDate }))
  })
  // The last resort is the entry's own style, in case no copy can hold its name or link. It needs
  // an entry whose heading has a version, or a changelog with no published release.
  const [newest] = earlier
  if (open.kind === 'none' || (newest && !open.outlined.heading.candidate)) return copies
  const hasDates = !newest || isDated(document, newest)
  return [
    ...copies,
    { model: undefined, date: dateLike(models, iso), alwaysDate: alwaysDate || hasDates },
  ]
}
