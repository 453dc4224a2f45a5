// Checks the options of a cut, whose texts may come from anywhere.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Registry } from '../../registry/index.js'
import { notAString } from '../../support/input.js'
import { left, right } from '../../support/result.js'
import { CONTROL, countLineBreaks } from '../../support/text.js'
import { sourceOf } from '../blocks/source.js'
import { MAX_CHANGELOG_SIZE, MAX_LINES } from '../parse-changelog.js'
import { trimBlankLines } from '../records/entry.js'
import type { CutError, CutOptions } from './cut-release.js'
import { refuse } from './errors.js'
import type { Target } from './target.js'

/** What the caller asks for. */
export interface Request {
  readonly target: Target
  readonly package: string | undefined
  readonly registry: Registry
  /** A part of the heading of the entry to release, in lower case. */
  readonly entry: string | undefined
  /** The lines of the notes, if the caller supplies them. */
  readonly notes: ReadonlyArray<string> | undefined
  readonly keepUnreleased: boolean
}

/** The lines of the notes, with the line endings and the byte-order mark of their own file gone. */
const readNotes = (notes: unknown): Either<CutError, ReadonlyArray<string>> => {
  if (typeof notes !== 'string') return notAString(notes)
  const source = notes.length > MAX_CHANGELOG_SIZE ? undefined : sourceOf(notes)
  if (!source || source.lineCount > MAX_LINES)
    return left({
      _tag: 'TooLarge',
      message: 'The notes are larger than a whole changelog may be. Shorten them.',
    })
  const control = source.text.replaceAll('\n', ' ').search(CONTROL)
  if (control >= 0)
    return refuse(
      'CannotWrite',
      `The notes have a control character, such as a colour code, on line ${countLineBreaks(source.text.slice(0, control)) + 1}. Remove it.`,
    )
  const text = trimBlankLines(source.text)
  return text === ''
    ? refuse('EmptyRelease', 'The notes are empty. Say what changed.')
    : right(text.split('\n'))
}

export const requestFor = (
  target: Target,
  options: CutOptions,
  registry: Registry,
): Either<CutError, Request> => {
  const notes = options.notes === undefined ? undefined : readNotes(options.notes)
  if (notes?._tag === 'Left') return notes
  const given: unknown = options.entry
  if (given !== undefined && typeof given !== 'string') return notAString(given)
  const entry = given?.trim().toLowerCase()
  if (entry === '')
    return refuse(
      'NoUnreleased',
      'The name of the entry is empty. Give a part of its heading.',
      'entry',
    )
  const keepUnreleased = options.keepUnreleased ?? true
  return right({
    target,
    package: options.package,
    registry,
    entry,
    notes: notes?.right,
    keepUnreleased,
  })
}
