// The check that does not depend on any layout. Lines that hold only the same few words and a number,
// and whose numbers run in order, are most likely releases, whether the reader knows their form or not.
import { parse } from '../../parse/index.js'
import { groupBy } from '../../support/list.js'
import type { Version } from '../../version/index.js'
import { MAX_HEADINGS, type Blocks } from '../blocks/blocks.js'
import { isBlank } from '../blocks/source.js'
import { findDate } from '../heading/dates.js'
import { wordsOf } from '../heading/vocabulary.js'
import { follows, trendOf } from './order.js'
import type { Placed } from './suspect.js'

/** A line such as `r12:`, `polkit 122` or `    Release 1.2 (2014-01-08)`. */
interface Title {
  readonly line: number
  readonly words: string
  readonly version: Version
  readonly isInCode?: true
}

const MAX_TITLE_LENGTH = 80

/** Words and marks, one number, and then only marks. Not a ticket, a path or a name like `iso_639`. */
const WORDS_AND_NUMBER =
  /^([^\d:/]{0,40})(?<!# ?|_)(\d+(?:\.\d+)*(?:-?[a-z]+\.?\d*)?)[^\p{L}\d/]*$/iu

const MAX_WORDS = 5

/** `Changes since 1.2` is about a later release than the one that it names. */
const LOOKS_BACK = /\bsince\b/

const titleOf = (text: string, line: number): Title | undefined => {
  const date = findDate(text)
  const [, before = '', number] = WORDS_AND_NUMBER.exec(text.replace(date?.text ?? '', '')) ?? []
  const words = wordsOf(before)
  if (number === undefined || words.split(' ').length > MAX_WORDS || LOOKS_BACK.test(words))
    return undefined
  const version = parse(number)
  return version._tag === 'Right' ? { line, words, version: version.right } : undefined
}

/** Within code, only a line with a date counts: a fence that was misread may have swallowed it. */
const titlesIn = ({ source, hidden, end }: Blocks, taken: ReadonlySet<number>): Title[] => {
  const titles: Title[] = []
  let next = 0
  for (let line = 0; line < end && titles.length < MAX_HEADINGS; line++) {
    while ((hidden[next]?.end ?? Infinity) <= line) next++
    const block = hidden[next]
    const text = source.line(line)
    if (text === '' || text.length > MAX_TITLE_LENGTH || taken.has(line)) continue
    if (!isBlank(source.line(line - 1))) continue
    if (block && block.start <= line && !(block.isCode && findDate(text))) continue
    const title = titleOf(text, line)
    if (title) titles.push(block && block.start <= line ? { ...title, isInCode: true } : title)
  }
  return titles
}

/** The lines, counted from 0, that go on with a series of releases or make up one of their own. */
export const unreadSeries = (blocks: Blocks, releases: ReadonlyArray<Placed>): number[] => {
  const first = releases[0]
  const last = releases.at(-1)
  if (!first || !last) return []
  const trend = trendOf(releases.map(({ candidate }) => candidate.version))
  const titles = titlesIn(blocks, new Set(releases.map(({ line }) => line)))
  if (titles.length === 0) return []
  const known = releases.map(({ line, candidate }) => ({
    line,
    version: candidate.version,
    words: titleOf(blocks.source.line(line), line)?.words,
  }))

  // With the words of a release, a line only has to lie between its neighbours. A bare number
  // is too common for that, and has had its chance as a loose line unless it stands in code.
  const ownWords = new Set(known.map(({ words }) => words))
  let next = 0
  const gaps = titles.filter(({ line, words, version, isInCode }) => {
    while ((known[next]?.line ?? Infinity) < line) next++
    const above = known[next - 1]?.version
    const below = known[next]?.version
    return (
      ownWords.has(words) &&
      (words !== '' || isInCode) &&
      (!above || follows(above, version, trend)) &&
      (!below || follows(version, below, trend))
    )
  })

  // Other words need a run of their own, before or after the list: within it, they are captions.
  const outside = titles.filter(({ line }) => line < first.line || line > last.line)
  const runs = [...groupBy(outside, ({ words }) => words).values()].flatMap((group) =>
    group.filter(({ version }, index) => {
      const above = group[index - 1]?.version ?? version
      const below = group[index + 1]?.version ?? version
      return follows(above, version, trend) || follows(version, below, trend)
    }),
  )
  return [...gaps, ...runs].map(({ line }) => line)
}
