// The edits that make a release of Unreleased, or of a pending one.
import { unwrap } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import { normalizeLabel } from '../blocks/markdown/parser.js'
import { isBlank, type Source } from '../blocks/source.js'
import { PENDING } from '../heading/vocabulary.js'
import type { Draft } from '../outline/outline.js'
import type { Edit } from './edits.js'
import { bareText, endingAt, comparesToTag, movedOn, startingAt } from './links.js'
import { linesOf, withText, type Model } from './new-heading.js'

const replacing = (line: number, ...lines: string[]): Edit => ({
  start: line,
  end: line + 1,
  lines,
})

const inserting = (line: number, ...lines: string[]): Edit => ({ start: line, end: line, lines })

/** The `(2.0)` of `Unreleased (2.0)`, which the fresh one must not have. */
const VERSION_TO_COME = / (?:\(v?\d[\w.-]{0,60}\)|[-–—] v?\d+\.\d[\w.-]{0,60})(?=\s*$)/

/** `heading` goes above the notes, and Unreleased to the side where the next changes belong. */
export const fromUnreleased = (
  { reading: { heading: old }, end }: Draft,
  source: Source,
  version: Version,
  heading: string[],
  isOldestFirst: boolean,
): Edit[] => {
  const text = startingAt(source.line(old.line), version).replace(VERSION_TO_COME, '')
  const fresh = text === source.line(old.line) ? linesOf(old, source) : withText(old, source, text)
  // A date's line must not run into the first line of the notes.
  const gap = heading.at(-2) === '' && !isBlank(source.line(old.end)) ? [''] : []
  if (!isOldestFirst) {
    const kept = text === source.line(old.line) ? [] : [{ ...old, lines: fresh }]
    return [...kept, inserting(old.end, '', ...heading, ...gap)]
  }
  let last = end
  while (isBlank(source.line(last - 1))) last--
  return [{ ...old, lines: [...heading, ...gap] }, inserting(last, '', ...fresh)]
}

/** `Released: TBD` has its own word before the date. */
const SAYS_RELEASED = /^\W*(?:released?|date)\b/i

/** The date takes the place of the word that says "not yet", in the heading or on the line below. */
export const fromPending = (
  { reading: { heading }, end }: Draft,
  source: Source,
  version: Version,
  date: string,
): Edit[] => {
  const text = endingAt(source.line(heading.line), version)
  const edit = { ...heading, lines: withText(heading, source, text.replace(PENDING, date)) }
  if (PENDING.test(text)) return [edit]
  let line = heading.end
  while (line < end && isBlank(source.line(line))) line++
  const below = source.line(line)
  const words = SAYS_RELEASED.test(below) ? date : `Released ${date}`
  return [edit, replacing(line, below.replace(PENDING, words))]
}

const DEFINITION = /^( {0,3}\[)([^[\]]{1,999})(\]:.*)/

/** Finds the definition of each label among the lines, by its normalized form. */
const definitionsIn = (source: Source): Map<string, number> => {
  const lines = new Map<string, number>()
  for (let line = source.lineCount - 1; line >= 0; line--) {
    const label = DEFINITION.exec(source.line(line))?.[2]
    if (label && !lines.has(normalizeLabel(label))) lines.set(normalizeLabel(label), line)
  }
  return lines
}

/** The label of the reference link in a heading: `[1.2]`, or the second of `[1.2][one]`. */
const REFERENCE = /\[([^[\]]{1,200})\](?![([])/

const labelIn = (text: string): string => REFERENCE.exec(text)?.[1] ?? ''

/** Brings Keep a Changelog's link definitions up to date, for a release with the heading `text`. */
export const linkEdits = (
  source: Source,
  text: string,
  version: Version,
  unreleased: Draft | undefined,
  previous: Model | undefined,
): Edit[] => {
  const definitions = definitionsIn(source)
  const lineFor = (heading: string | undefined): number | undefined =>
    definitions.get(normalizeLabel(labelIn(heading ?? '')))
  const label = labelIn(text)
  const isWanted = label.includes(bareText(version))
  const own = isWanted ? lineFor(text) : undefined
  const labelled = (line: string): string[] =>
    isWanted && own === undefined
      ? [line.replace(DEFINITION, (_, open: string, __, rest: string) => open + label + rest)]
      : []

  const edits = own === undefined ? [] : [replacing(own, endingAt(source.line(own), version))]
  const next = lineFor(unreleased?.reading.heading.text) ?? definitions.get('UNRELEASED')
  const nextText = source.line(next ?? -1)
  if (next !== undefined && comparesToTag(nextText)) {
    const added = labelled(endingAt(nextText, version))
    return [...edits, replacing(next, startingAt(nextText, version), ...added)]
  }
  const last = lineFor(previous?.draft.reading.heading.text)
  if (last === undefined || !previous) return edits
  const url = unwrap(previous.release.url) ?? ''
  const canMove = url.includes(bareText(previous.release.version))
  const added = canMove
    ? labelled(movedOn(source.line(last), previous.release.version, version))
    : []
  return added.length > 0 ? [...edits, inserting(last, ...added)] : edits
}
