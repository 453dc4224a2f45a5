// Runs the checks that may refuse a cut once its entry and version are chosen. The first refusal is
// the one that the caller gets.
import { debian } from '../../../blocks/forms/debian.js'
import { refuse } from '../../errors.js'
import {
  refuseDoubtfulHeading,
  refuseEmptyEntry,
  refuseEmptyNotes,
  refuseForeignEntry,
  refuseUnsureEntry,
  refuseMissingEntry,
  refuseSecondNotes,
  refuseSwallowedEntry,
} from './entry.js'
import {
  refuseHiddenHeading,
  refuseStaleEntry,
  refuseTakenVersion,
  refuseUnreadRelease,
} from './history.js'
import type { Objection } from './objection.js'

/** Refuses debian/changelog, where each release needs a maintainer's signature line. */
const refuseDebian: Objection = ({ open }, _, { outline: { releases, blocks } }) => {
  const line = releases[0]?.heading.line ?? -1
  return (
    debian(blocks.source.line(line), line, blocks.source) &&
    refuse(
      open.kind === 'none' ? 'NoUnreleased' : 'CannotWrite',
      `Line ${line + 1} is in the form of debian/changelog, where a release needs a signature. Make it with dch.`,
    )
  )
}

const OBJECTIONS: ReadonlyArray<Objection> = [
  refuseTakenVersion,
  refuseDebian,
  refuseMissingEntry,
  refuseForeignEntry,
  refuseUnsureEntry,
  refuseSecondNotes,
  refuseEmptyNotes,
  refuseEmptyEntry,
  refuseSwallowedEntry,
  refuseUnreadRelease,
  refuseDoubtfulHeading,
  refuseHiddenHeading,
  refuseStaleEntry,
]

export const firstObjection: Objection = (choice, request, document) => {
  for (const objection of OBJECTIONS) {
    const refusal = objection(choice, request, document)
    if (refusal) return refusal
  }
  return undefined
}
