// Finds releases that the parser has missed, so that it can warn about them. This check works for
// any layout: lines that hold only the same few words and a number, with the numbers in order, are
// most likely releases.
import { parse } from '../../parse/index.js'
import { groupBy } from '../../support/list.js'
import type { Version } from '../../version/index.js'
import { hiddenFinder, MAX_HEADINGS, type Blocks } from '../blocks/blocks.js'
import { isBlank, type Source } from '../blocks/source.js'
import { findDate } from '../heading/dates.js'
import type { VersionHeading } from '../heading/heading.js'
import { wordsOf } from '../heading/vocabulary.js'
import { fitsBetween, follows, neighboursAmong, stepAcross, type Neighbours } from './neighbours.js'
import type { Trend } from './trend.js'

/** A line such as `r12:`, `polkit 122` or `    Release 1.2 (2014-01-08)`. */
interface NumberedLine {
  readonly line: number
  /** The text before the number, as it is written. `words` is the same text as lower-case words. */
  readonly before: string
  readonly words: string
  readonly version: Version
  readonly isDotted: boolean
  readonly isInCode?: boolean
  readonly followsBlank?: boolean
}

const MAX_LENGTH = 80

/**
 * A line with optional words, then one number or version, and then only punctuation. A ticket
 * (`#12`), a path or a name like `iso_639` does not match.
 */
const WORDS_AND_NUMBER =
  /^([^\d:/]{0,40})(?<!# ?|_)(\d+(?:\.\d+)*(?:-?[a-z]+\.?\d*)?)[^\p{L}\d/]*$/iu

const MAX_WORDS = 5

/** `Changes since 1.2` is about a later release than the one that it names. */
const LOOKS_BACK = /\bsince\b/

const readNumbered = (text: string, line: number): NumberedLine | undefined => {
  if (!/\d/.test(text)) return undefined
  const date = findDate(text)
  const [, before = '', number] =
    WORDS_AND_NUMBER.exec(date ? text.replace(date.text, '') : text) ?? []
  if (number === undefined) return undefined
  const words = wordsOf(before)
  if (words.split(' ').length > MAX_WORDS || LOOKS_BACK.test(words)) return undefined
  const version = parse(number)
  return version._tag === 'Right'
    ? { line, before, words, version: version.right, isDotted: number.includes('.') }
    : undefined
}

const STARTS_WITH_WORD = /^\p{L}/u

/**
 * Collects the numbered lines that are not already releases. A line needs a blank line above it,
 * except below the last release, because the oldest releases are often listed without gaps. Code
 * blocks are searched too, since a misread fence may have swallowed a release, but a line there
 * needs a date.
 */
const numberedLinesIn = (
  { source, hidden, end }: Blocks,
  releases: ReadonlyArray<VersionHeading>,
): NumberedLine[] => {
  const taken = new Set(releases.map(({ line }) => line))
  const lastRelease = releases.at(-1)?.line ?? 0
  const lines: NumberedLine[] = []
  const hiddenAt = hiddenFinder(hidden)
  let text = ''
  for (let line = 0; line < end && lines.length < MAX_HEADINGS; line++) {
    const followsBlank = isBlank(text)
    text = source.line(line)
    if (!followsBlank && line < lastRelease) continue
    if (text === '' || text.length > MAX_LENGTH || taken.has(line)) continue
    if (!followsBlank && !STARTS_WITH_WORD.test(text)) continue
    const block = hiddenAt(line)
    if (block && !(block.isCode && findDate(text))) continue
    const numbered = readNumbered(text, line)
    if (numbered)
      lines.push({
        ...numbered,
        isInCode: block !== undefined,
        followsBlank,
      })
  }
  return lines
}

/**
 * Finds the numbered lines that fill a gap among the releases. A line must have the same words
 * before its number as some release, and its version must fit between the releases above and below
 * it. Where the numbering restarts below the line, only the release above counts. A number without
 * words is too common to trust, unless it is in a code block, or has a dot and the same markup as a
 * release.
 */
const gapsIn = (
  lines: ReadonlyArray<NumberedLine>,
  releases: ReadonlyArray<VersionHeading>,
  source: Source,
  neighboursAt: (line: number) => Neighbours,
): NumberedLine[] => {
  const inOrder = lines.filter(({ line, version, followsBlank }) => {
    const neighbours = neighboursAt(line)
    const below = stepAcross(neighbours) < 0 ? undefined : neighbours.below
    return followsBlank && fitsBetween({ ...neighbours, below }, version)
  })
  if (inOrder.length === 0) return []
  const own = releases.flatMap(({ line }) => readNumbered(source.line(line), line) ?? [])
  const ownWords = new Set(own.map(({ words }) => words))
  const ownStarts = new Set(own.map(({ before }) => before))
  return inOrder.filter(
    ({ before, words, isDotted, isInCode }) =>
      ownWords.has(words) && (words !== '' || isInCode || (isDotted && ownStarts.has(before))),
  )
}

/**
 * Finds runs of numbered lines that share their words and have their versions in order. Only lines
 * `outside` the list of releases count, because such lines within a release are likely captions. A
 * line with no blank line above it counts only if its version continues from the `last` release,
 * and if another line with the same words does follow a blank line.
 */
const runsIn = (
  outside: ReadonlyArray<NumberedLine>,
  last: Version,
  trend: Trend,
): NumberedLine[] => {
  const lines = outside.filter(
    ({ followsBlank, isDotted, version }) =>
      followsBlank || (isDotted && follows(last, version, trend)),
  )
  return [...groupBy(lines, ({ words }) => words).values()]
    .filter((group) => group.some(({ followsBlank }) => followsBlank))
    .flatMap((group) =>
      group.filter(({ version }, index) => {
        const above = group[index - 1]?.version ?? version
        const below = group[index + 1]?.version ?? version
        return follows(above, version, trend) || follows(version, below, trend)
      }),
    )
}

/**
 * Gives the lines, counted from 0, that fill a gap among the releases, or that form an ordered run
 * above or below the releases.
 */
export const findNumberedReleases = (
  blocks: Blocks,
  releases: ReadonlyArray<VersionHeading>,
): number[] => {
  const first = releases[0]
  const last = releases.at(-1)
  if (!first || !last) return []
  const lines = numberedLinesIn(blocks, releases)
  if (lines.length === 0) return []
  const neighboursAt = neighboursAmong(releases)
  const outside = lines.filter(({ line }) => line < first.line || line > last.line)
  const unread = [
    ...gapsIn(lines, releases, blocks.source, neighboursAt),
    ...runsIn(outside, last.candidate.version, neighboursAt(last.line).trend),
  ]
  return unread.map(({ line }) => line)
}
