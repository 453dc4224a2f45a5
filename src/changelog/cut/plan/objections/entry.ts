// Reasons to refuse a cut that concern the open entry, which is the entry that becomes the release.
// The entry may be missing, be empty, or hold something that must not be released.
import { unwrap } from '../../../../support/result.js'
import { quote } from '../../../../support/text.js'
import { lineOf } from '../../../heading/heading.js'
import { DEVELOPMENT_SUFFIX, HAS_YEAR, withoutMarks } from '../../../heading/marks.js'
import { wordsOf } from '../../../heading/vocabulary.js'
import { isInBody } from '../../../outline/entries.js'
import { readDocument, type Document } from '../../../parse-changelog.js'
import type { Release } from '../../../records/changelog.js'
import { finishes, RECENT } from '../../../records/lineage.js'
import { keysOf } from '../../../records/names.js'
import { cite, refuse } from '../../errors.js'
import { likelyEntry } from '../../open/candidates.js'
import { outlineOf, seemsOut } from '../../open/open-entry.js'
import { packageNameOf } from '../../open/own-label.js'
import { findUndated } from '../../open/pending.js'
import { hasChanges, hasUnreleasedChanges } from '../../open/template.js'
import { othersThan } from '../../open/unreleased.js'
import type { Request } from '../../request.js'
import type { Choice } from '../choice.js'
import { isPart } from '../target.js'
import type { Objection } from './objection.js'

/**
 * Finds a release other than the open entry that the caller may have meant: a pending release that
 * is newer than all published ones, or else the newest release if it lacks a date.
 */
const waitingRelease = (
  { open, own }: Choice,
  { target, notes }: Request,
  document: Document,
): Release | undefined => {
  const newestOut = own.findIndex(({ pending }) => !pending)
  const above = newestOut < 0 ? own : own.slice(0, newestOut)
  // With no open entry, a target such as `minor` could mean the undated release or the next one.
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
  // A final release may have no changes since its prerelease, as 1.1.0 after 1.1.0-rc.2.
  if (previous && finishes(version, previous.version)) return undefined
  const start = `The entry on line ${open.entry.line} is empty.`
  const waiting = waitingRelease(choice, request, document)
  return waiting
    ? refuse('EmptyRelease', `${start} ${adviceToRelease(waiting, document)}`, 'entry')
    : refuse('EmptyRelease', `${start} Say what changed there, or supply the notes.`, 'notes')
}

/**
 * Refuses if a different Unreleased heading, such as another package's, is below the open one. Its
 * changes would end up in the release although they are not being released.
 */
export const refuseSwallowedEntry: Objection = ({ open }, _, { outline }) => {
  if (open.outlined?.heading.role !== 'unreleased') return undefined
  const own = open.outlined.heading
  const below = othersThan(own, outline).find(({ line }) => line > own.line)
  return (
    below &&
    refuse('CannotWrite', `${cite(below)} would end up in the release. Move it above ${cite(own)}.`)
  )
}

/**
 * Refuses if the entry contains a heading that the parser warns of, such as a second Unreleased.
 * Such a heading may not belong to the notes.
 */
export const refuseDoubtfulHeading: Objection = ({ open }, _, { changelog, outline }) => {
  if (open.kind === 'none') return undefined
  const inBody = changelog.warnings.filter(({ line }) => isInBody(line - 1, open.outlined))
  if (inBody.length === 0) return undefined
  const lines = new Set(outline.headings.map(lineOf))
  const doubt = inBody.find(({ line }) => lines.has(line))
  return (
    doubt &&
    refuse(
      'CannotWrite',
      `The heading on line ${doubt.line} would end up in the release. ${doubt.message}`,
    )
  )
}

/**
 * Refuses an entry that names another package than the one being cut. `cli@1.x.x` is not parsed as
 * a release because of its `x`s, but still belongs to the package `cli`.
 */
export const refuseForeignEntry: Objection = ({ open, own }, request, { changelog }) => {
  if (open.kind !== 'blank version' && open.kind !== 'numbered heading') return undefined
  const name = packageNameOf(open.outlined.heading)?.toLowerCase() ?? ''
  const isKnown = keysOf(changelog.releases).includes(name)
  const ownKeys = keysOf(own)
  const isMark = wordsOf(withoutMarks(name, isKnown ? {} : { named: request.entry })) === ''
  if (isMark || ownKeys.includes(name) || !(isKnown || ownKeys.some(Boolean))) return undefined
  const start = `${cite(open.outlined.heading)} belongs to another package.`
  return isKnown
    ? refuse('SeveralPackages', `${start} To release it, name that package.`, 'package')
    : refuse('CannotWrite', `${start} Add the first release of a new package by hand.`)
}

/**
 * Refuses to release an entry that may be published already, unless the caller names it. The only
 * sign that the entry is unreleased is its missing date. That is not enough if its heading has a
 * year, or if Unreleased has changes and so could be meant instead.
 *
 * A vague heading such as `TBD` is only guessed to mean Unreleased. An entry with a version and no
 * label wins over such a heading, and the caller gets a warning.
 */
export const refuseUnsureEntry: Objection = ({ open }, { entry }, document) => {
  if (!seemsOut(open) || entry !== undefined) return undefined
  const { heading } = open.outlined
  const label = unwrap(open.entry.label) ?? ''
  const isGuessed = document.outline.unreleased?.heading.claim === 'perhaps unreleased'
  const hasRival = hasUnreleasedChanges(document) && !(isGuessed && label === '')
  if (!hasRival && !HAS_YEAR.test(label)) return undefined
  return refuse(
    'VersionExists',
    `${cite(heading)} has no date that can be read, but may be out already. If it is, choose another version. If it is not, name ${quote(open.entry.version.original)} as the entry.`,
    'entry',
  )
}

/** Refuses the caller's notes if they would count as empty under an Unreleased heading. */
export const refuseEmptyNotes: Objection = ({ earlier }, request) => {
  const read = request.notes && readDocument(`# Unreleased\n\n${request.notes.join('\n')}`, request)
  if (read?._tag !== 'Right') return undefined
  const { releases, unreleased, headings } = read.right.outline
  // Notes with a heading that ends the entry are refused later, when the new text is checked.
  const isOneEntry = releases.length === 0 && unreleased?.subheadings.length === headings.length - 1
  return isOneEntry && !hasUnreleasedChanges(read.right, earlier.slice(0, RECENT))
    ? refuse(
        'EmptyRelease',
        'The notes have only subheadings, comments or placeholders. Say what changed.',
      )
    : undefined
}
