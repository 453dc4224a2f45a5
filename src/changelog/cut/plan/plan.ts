// Decides all that a cut will do, so that the later steps only carry it out.
import type { Either } from 'fp-ts/lib/Either.js'
import { dayOf } from '../../../support/calendar.js'
import { right } from '../../../support/result.js'
import type { Heading } from '../../heading/heading.js'
import type { Known } from '../../heading/marks.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Document } from '../../parse-changelog.js'
import type { Refusal } from '../errors.js'
import type { LinkedDocument } from '../links/definitions.js'
import { likelyEntry } from '../open/candidates.js'
import {
  isOneTime,
  isReadAsUnreleased,
  isStanding,
  seemsOut,
  type OpenEntry,
} from '../open/open-entry.js'
import { ownLabelOf, versionTextOf, type OwnLabel } from '../open/own-label.js'
import { hasUnreleasedChanges } from '../open/template.js'
import type { Request } from '../request.js'
import { choose, type Choice } from './choice.js'
import { lineForNew } from './new-place.js'
import { firstObjection } from './objections/objections.js'

/** Where the release goes. */
export type Place =
  /** Its heading replaces that of the entry. */
  | { readonly kind: 'instead of entry'; readonly outlined: OutlineEntry }
  /** The entry's heading stays, on the side where the next changes belong. */
  | { readonly kind: 'beside entry'; readonly outlined: OutlineEntry }
  /** It is written anew, before this line from 0. */
  | { readonly kind: 'new'; readonly line: number }

/** What becomes of Unreleased and its link. The link moves on, unless it is removed too. */
export type UnreleasedFate =
  /** Its changes are released, and it stays for the next ones. */
  | 'renewed'
  /** It is not the entry, and keeps its changes. */
  | 'left'
  | 'removed'

export interface Plan extends Omit<Choice, 'own'>, Pick<Request, 'notes' | 'registry'> {
  readonly place: Place
  readonly unreleased: UnreleasedFate
  /** The words of the entry's heading that the release keeps. */
  readonly label: OwnLabel | undefined
  /** What tells the marks in the entry's heading, which the release goes without. */
  readonly known: Known
  /** A heading that may be an open entry, though the release is made of other notes. */
  readonly passedOver: Heading | undefined
}

const placeFor = (choice: Choice, request: Request, document: Document): Place => {
  const { open } = choice
  if (open.kind === 'none') return { kind: 'new', line: lineForNew(document, choice) }
  const stays = isStanding(open) && request.keepUnreleased
  return { kind: stays ? 'beside entry' : 'instead of entry', outlined: open.outlined }
}

const fateOf = ({ open }: Choice, request: Request, document: Document): UnreleasedFate => {
  if (request.keepUnreleased) return open.kind === 'unreleased' ? 'renewed' : 'left'
  return isReadAsUnreleased(open) || !hasUnreleasedChanges(document) ? 'removed' : 'left'
}

/** A text that has the version too only points at the heading, whose label then stays. */
const markOf = ({ outlined }: OpenEntry, { entry }: Request): string | undefined => {
  const version = outlined && versionTextOf(outlined.heading)
  return version !== undefined && entry?.includes(version.toLowerCase()) ? undefined : entry
}

const passedOverBy = (
  { open, later, own }: Choice,
  request: Request,
  document: Document,
): Heading | undefined => {
  if (open.kind === 'none') return later ? undefined : likelyEntry(document, own)
  const isUnsure = seemsOut(open) && request.entry === undefined && hasUnreleasedChanges(document)
  return isUnsure ? document.outline.unreleased?.heading : undefined
}

export const planCut = (document: LinkedDocument, request: Request): Either<Refusal, Plan> => {
  // 1. The entry and the version.
  const chosen = choose(document, request)
  if (chosen._tag === 'Left') return chosen
  const choice = chosen.right

  // 2. The reasons not to go on.
  const refusal = firstObjection(choice, request, document)
  if (refusal) return refusal

  // 3. What is written where.
  const { open } = choice
  const known = {
    named: markOf(open, request),
    seemsOut: seemsOut(open),
    year: dayOf(request.date)[0],
  }
  return right({
    ...choice,
    known,
    passedOver: passedOverBy(choice, request, document),
    notes: request.notes,
    registry: request.registry,
    place: placeFor(choice, request, document),
    unreleased: fateOf(choice, request, document),
    label: isOneTime(open) ? ownLabelOf(open.outlined.heading, known) : undefined,
  })
}
