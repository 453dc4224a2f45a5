// Objections to the entry: there is none, or it holds too little or too much.
import { quote } from '../../../../support/text.js'
import { DEVELOPMENT_SUFFIX } from '../../../heading/marks.js'
import type { Document } from '../../../parse-changelog.js'
import type { Release } from '../../../records/changelog.js'
import { finishes } from '../../../records/lineage.js'
import { cite, refuse } from '../../errors.js'
import { likelyEntry } from '../../open/candidates.js'
import { outlineOf } from '../../open/open-entry.js'
import { findUndated } from '../../open/pending.js'
import { hasChanges } from '../../open/template.js'
import { othersThan } from '../../open/unreleased.js'
import type { Request } from '../../request.js'
import type { Choice } from '../choice.js'
import { isPart } from '../target.js'
import type { Objection } from './objection.js'

/** A release with a version of its own that is not out or may not be, and that is not the entry. */
const waitingRelease = (
  { open, own }: Choice,
  { target, notes }: Request,
  document: Document,
): Release | undefined => {
  const newestOut = own.findIndex(({ pending }) => !pending)
  const above = newestOut < 0 ? own : own.slice(0, newestOut)
  // A part could mean the undated release or the next one, unless Unreleased shows which.
  const mayMeanUndated = open.kind === 'none' && (isPart(target) || !notes)
  return (
    above.find((release) => release !== open.entry) ??
    (mayMeanUndated ? findUndated(document, own) : undefined)
  )
}

const adviceToRelease = (release: Release, document: Document): string => {
  const version = release.version.original.replace(DEVELOPMENT_SUFFIX, '')
  return `To release ${cite(outlineOf(document, release).heading)}, name the version ${quote(version)}, or name it as the entry.`
}

export const refuseMissingEntry: Objection = (choice, request, document) => {
  if (choice.open.kind !== 'none' || (request.notes && choice.later)) return undefined
  const start = 'The changelog has no Unreleased section.'
  const waiting = waitingRelease(choice, request, document)
  if (waiting)
    return refuse('NoUnreleased', `${start} ${adviceToRelease(waiting, document)}`, 'entry')
  if (request.notes) return undefined
  const likely = likelyEntry(document, choice.own)
  return likely
    ? refuse(
        'NoUnreleased',
        `${start} To release ${cite(likely)}, name it as the entry. Or supply the notes.`,
        'entry',
        'notes',
      )
    : refuse('NoUnreleased', `${start} Add one, or supply the notes.`, 'notes')
}

export const refuseSecondNotes: Objection = ({ open, template }, { notes }) =>
  notes && open.entry && hasChanges(open.entry, template)
    ? refuse(
        'CannotWrite',
        `${cite(open.outlined.heading)} has changes already, which the notes would pass over. Write the notes there instead, or remove those changes.`,
      )
    : undefined

export const refuseEmptyEntry: Objection = (choice, request, document) => {
  const { open, template, version, previous } = choice
  if (request.notes || open.kind === 'none' || hasChanges(open.entry, template)) return undefined
  // A release may have nothing to add to its prerelease.
  if (previous && finishes(version, previous.version)) return undefined
  const start = `The entry on line ${open.entry.line} is empty.`
  const waiting = waitingRelease(choice, request, document)
  return waiting
    ? refuse('EmptyRelease', `${start} ${adviceToRelease(waiting, document)}`, 'entry')
    : refuse('EmptyRelease', `${start} Say what changed there, or supply the notes.`, 'notes')
}

/** Another Unreleased right below this one would end up in the release, though its changes are not out. */
export const refuseSwallowedEntry: Objection = ({ open }, _, { outline }) => {
  if (open.outlined?.heading.role !== 'unreleased') return undefined
  const own = open.outlined.heading
  const below = othersThan(own, outline).find(({ line }) => line > own.line)
  return (
    below &&
    refuse('CannotWrite', `${cite(below)} would end up in the release. Move it above ${cite(own)}.`)
  )
}
