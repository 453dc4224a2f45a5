// Decides all that a cut will do, so that the later steps only carry it out.
import type { Either } from 'fp-ts/lib/Either.js'
import { right, unwrap } from '../../../support/result.js'
import type { Heading } from '../../heading/heading.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Document } from '../../parse-changelog.js'
import type { Refusal } from '../errors.js'
import type { LinkedDocument } from '../links/definitions.js'
import { likelyEntry } from '../open/candidates.js'
import { isOneTime, isReadAsUnreleased, isStanding, type OpenEntry } from '../open/open-entry.js'
import { ownLabelOf, versionTextOf, type OwnLabel } from '../open/own-label.js'
import { hasChanges, templateOf } from '../open/template.js'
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
  /** The words by which the caller has named the entry, which the release goes without. */
  readonly mark: string | undefined
  /** A heading that may be an open entry, though the release is made of the caller's notes. */
  readonly passedOver: Heading | undefined
}

const placeFor = (choice: Choice, request: Request, document: Document): Place => {
  const { open } = choice
  if (open.kind === 'none') return { kind: 'new', line: lineForNew(document, choice) }
  const stays = isStanding(open) && request.keepUnreleased
  return { kind: stays ? 'beside entry' : 'instead of entry', outlined: open.outlined }
}

const hasUnreleasedChanges = ({ changelog, outline }: Document): boolean => {
  const entry = unwrap(changelog.unreleased)
  if (!entry || !outline.unreleased) return false
  return hasChanges(entry, templateOf(outline.unreleased, outline.blocks, []))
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
  const mark = markOf(open, request)
  return right({
    ...choice,
    mark,
    passedOver:
      open.kind === 'none' && !choice.later ? likelyEntry(document, choice.own) : undefined,
    notes: request.notes,
    registry: request.registry,
    place: placeFor(choice, request, document),
    unreleased: fateOf(choice, request, document),
    label: isOneTime(open) ? ownLabelOf(open.outlined.heading, mark) : undefined,
  })
}
