// Makes every decision of a cut, so that the later steps only carry out the plan. "The entry" here
// is the open entry: the part of the changelog that becomes the release, such as Unreleased.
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
  /** The heading of the release replaces the heading of the entry. */
  | { readonly kind: 'instead of entry'; readonly outlined: OutlineEntry }
  /** The entry's heading stays for future changes, on the newer side of the release. */
  | { readonly kind: 'beside entry'; readonly outlined: OutlineEntry }
  /** There is no entry, so the release is inserted before `line`, counted from 0. */
  | { readonly kind: 'new'; readonly line: number }

/**
 * What happens to the Unreleased section. Unless the section is removed, its link is normally
 * updated to start at the new release.
 */
export type UnreleasedFate =
  /** The changes of Unreleased are released, and its heading stays for future changes. */
  | 'renewed'
  /** Another entry or the caller's notes are released, and Unreleased keeps its changes. */
  | 'left'
  | 'removed'

export interface Plan extends Omit<Choice, 'own'>, Pick<Request, 'notes' | 'registry'> {
  readonly place: Place
  readonly unreleased: UnreleasedFate
  /**
   * The words of the entry's heading that the release keeps, such as `Dark mode` in
   * `1.1 - Dark mode (TBD)`.
   */
  readonly label: OwnLabel | undefined
  /**
   * The context for recognizing the words that mark the entry's heading as unreleased, such as
   * `(TBD)`. The release drops those words.
   */
  readonly known: Known
  /** A heading that may hold unreleased changes but is not released. The caller gets a warning. */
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

/**
 * The caller's `entry` text, if it is a mark of being unreleased that the heading should lose, as
 * `draft` is for `1.1 (Draft)`. A text that includes the version, such as `1.1 (Owl)`, only
 * identifies the heading, so the label stays.
 */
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
  // 1. Choose the entry and the version.
  const chosen = choose(document, request)
  if (chosen._tag === 'Left') return chosen
  const choice = chosen.right

  // 2. Stop if there is a reason to refuse.
  const refusal = firstObjection(choice, request, document)
  if (refusal) return refusal

  // 3. Decide what is written, and where.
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
