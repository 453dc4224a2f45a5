// The warnings about lines that are not read as their author may have meant them.
import { quote } from '../../support/text.js'
import type { Blocks } from '../blocks/blocks.js'
import { lineOf, type Heading } from '../heading/heading.js'
import { REPEATS_RELEASES, wordsOf } from '../heading/vocabulary.js'
import type { Entries } from './entries.js'
import { warning, type Warning } from './warning.js'

const unreadWarning = (line: number, { source }: Blocks): Warning =>
  warning(
    'UnreadRelease',
    line + 1,
    `${quote(source.line(line).trim())} looks like a release, but is not read as one. Write it like the other releases, or reword it.`,
  )

const unclosedWarning = (line: number): Warning =>
  warning(
    'UnclosedBlock',
    line + 1,
    'This code block or comment hides the rest of the document. Close it.',
  )

const misplacedWarning = (heading: Heading): Warning =>
  heading.role === 'unreleased'
    ? warning(
        'RepeatedUnreleased',
        lineOf(heading),
        'Unreleased stands here again, and is read as a subheading. Merge it with the first.',
      )
    : warning(
        'NoVersion',
        lineOf(heading),
        `${quote(heading.title)} is left out, as it has no readable version. Add one.`,
      )

const afterEndWarnings = (listEnd: Heading, headings: ReadonlyArray<Heading>): Warning[] => {
  if (REPEATS_RELEASES.test(wordsOf(listEnd.title.slice(0, 200)))) return []
  const cause = `${quote(listEnd.title)} on line ${lineOf(listEnd)} ends the list`
  return headings
    .filter(({ role, line }) => role === 'release' && line > listEnd.line)
    .map((heading) =>
      warning(
        'ReleaseAfterEnd',
        lineOf(heading),
        `${quote(heading.title)} is left out, as ${cause}. Make that heading deeper, or read all lists.`,
      ),
    )
}

/**
 * Builds the warnings about the document's structure. `unread` holds the lines, counted from 0,
 * that look like a release but were not read as one.
 */
export const warningsFor = (
  unread: ReadonlyArray<number>,
  { misplaced, listEnd }: Entries,
  headings: ReadonlyArray<Heading>,
  blocks: Blocks,
): Warning[] => [
  ...Array.from(new Set(unread), (line) => unreadWarning(line, blocks)),
  ...(blocks.unclosed === undefined ? [] : [unclosedWarning(blocks.unclosed)]),
  ...misplaced.map(misplacedWarning),
  ...(listEnd ? afterEndWarnings(listEnd, headings) : []),
]
