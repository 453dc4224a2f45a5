// Objections to the entry: there is none, or it holds too little or too much.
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

/** A heading that the reader warns of, such as a second Unreleased, may not belong to the notes. */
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

/** Only its blanks keep `cli@1.x.x` from being read as a release of that package. */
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
 * Only a missing date says that the release is not out. That is too little if its heading has a part
 * of a date, or if Unreleased has changes, which would be the other choice. A heading such as `TBD`
 * is only a guess at Unreleased, so a bare version goes before it, with a warning.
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

/** Notes are judged as they would be under Unreleased. */
export const refuseEmptyNotes: Objection = ({ earlier }, request) => {
  const read = request.notes && readDocument(`# Unreleased\n\n${request.notes.join('\n')}`, request)
  if (read?._tag !== 'Right') return undefined
  const { releases, unreleased, headings } = read.right.outline
  // Notes that end their entry with a heading of their own are refused when they are read back.
  const isOneEntry = releases.length === 0 && unreleased?.subheadings.length === headings.length - 1
  return isOneEntry && !hasUnreleasedChanges(read.right, earlier.slice(0, RECENT))
    ? refuse(
        'EmptyRelease',
        'The notes have only subheadings, comments or placeholders. Say what changed.',
      )
    : undefined
}
