// The ways to write the heading of a release. They are tried in turn, until one reads back.
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import type { Document } from '../../parse-changelog.js'
import { outlineOf } from '../open/open-entry.js'
import { isDated } from '../open/pending.js'
import type { Plan } from '../plan/plan.js'
import type { Request } from '../request.js'
import { dateLike, type Model } from './heading/model.js'

export interface Attempt {
  /** The release whose heading is copied. Without one, the entry keeps its own style. */
  readonly model: Model | undefined
  /** As it is to be written. */
  readonly date: string
  readonly alwaysDate: boolean
}

/** The latest heading may be too odd or too long to copy, so a few before it are tried too. */
const MAX_MODELS = 3

/** Among this many dates, one has a day below 10 as a rule, and shows whether days are padded. */
const MAX_DATES = 20

/** The most faithful comes first. */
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
    // A date such as 03/02/2024 may not read back, where an ISO date does.
    const dates = new Set([dateLike(models.slice(index), iso), iso])
    return Array.from(dates, (date) => ({ model, date, alwaysDate }))
  })
  // A heading with a version keeps its own style where no copy would hold its name or its link.
  const [newest] = earlier
  if (open.kind === 'none' || (newest && !open.outlined.heading.candidate)) return copies
  const hasDates = !newest || isDated(document, newest)
  return [
    ...copies,
    { model: undefined, date: dateLike(models, iso), alwaysDate: alwaysDate || hasDates },
  ]
}
