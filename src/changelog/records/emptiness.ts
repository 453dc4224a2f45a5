// Decides whether an entry (a release or the Unreleased section) has real notes, or has only empty
// subheadings and placeholders such as `Nothing yet`.
import { dateBelow, isMarkLine, isPendingBelow } from '../heading/first-line.js'
import { wordsOf } from '../heading/vocabulary.js'
import type { Entry } from './changelog.js'
import { allChanges } from './queries.js'

/** Markup that a reader does not see: HTML tags, such as anchors, and link definitions. */
const UNSEEN = /<[^<>]{0,999}>|^ {0,3}\[[^\]\n]+\]:.*/gm
const WORD = /[\p{L}\p{N}]/u

/** Removes the HTML comments from a text. A comment that is never closed is kept. */
const withoutComments = (text: string): string => {
  let rest = ''
  for (let from = 0; ;) {
    const start = text.indexOf('<!--', from)
    const end = start < 0 ? -1 : text.indexOf('-->', start + 2)
    if (end < 0) return rest + text.slice(from)
    rest += text.slice(from, start)
    from = end + '-->'.length
  }
}

/**
 * Counts the lines of the notes that have words and that `counts` accepts. Subheadings do not
 * count, and nor does a first line that gives the release date or a placeholder for it.
 */
const countLines = ({ notes, sections }: Entry, counts: (line: string) => boolean): number => {
  const lines = withoutComments(notes).replace(UNSEEN, '').split('\n')
  const saysWhen = dateBelow(notes) !== undefined || isPendingBelow(notes) || isMarkLine(notes)
  const said = lines.filter(
    (line, index) => WORD.test(line) && !(saysWhen && index === 0) && counts(line),
  )
  return said.length - sections.length
}

/** Whether an entry has nothing but subheadings and its date. */
export const isEmpty = (entry: Entry): boolean =>
  allChanges(entry).length === 0 && countLines(entry, () => true) <= 0

/** A placeholder for future changes, such as `*None.*`, `- N/A` or `No unreleased changes yet.` */
const PLACEHOLDER =
  /^(?:(?:there (?:are|is) )?(?:currently )?(?:none|nothing(?: (?:new|here|changed|to (?:report|release)))?|no (?:(?:unreleased|notable|new|documented|pending) ){0,2}(?:changes?|entries|updates))(?: (?:yet|so far|at (?:this time|the moment)|currently))?|n a|empty|tb[ad]|todo|placeholder)$/

/** A placeholder that asks for changes: `Your contribution here.` or `Add new changes here`. */
const INVITATION =
  /^(?:(?:add|put|insert|describe|list|write) )?(?:(?:your|new|unreleased) ){1,2}(?:contributions?|changes?|entry|entries|notes) (?:go |goes )?here$/

/**
 * Words that keep a text a placeholder even if an explanation follows, as in
 * `Nothing yet, see the roadmap`. Without them, a text such as `No changes, only a rebuild` is a
 * real note.
 */
const NOT_YET = /\b(?:yet|so far)\b/
const END_OF_CLAUSE = /[.;,:!(–—]| - /

const ONLY_MARKS = /^[\s.…_*-]*$/

/** Code or quotation marks. Inside them, a word such as `None` names something that has changed. */
const QUOTED = /[`"“]|<code>/

const MAX_PLACEHOLDER_LENGTH = 200

/** Whether a line or a list item is only a placeholder for future changes. */
export const isPlaceholder = (text: string): boolean => {
  if (text.length > MAX_PLACEHOLDER_LENGTH || QUOTED.test(text)) return false
  const words = wordsOf(text)
  if (ONLY_MARKS.test(text) || PLACEHOLDER.test(words) || INVITATION.test(words)) return true
  if (text.includes('\n') || !NOT_YET.test(words)) return false
  const opening = wordsOf(text.split(END_OF_CLAUSE).find((clause) => WORD.test(clause)) ?? '')
  return NOT_YET.test(opening) && PLACEHOLDER.test(opening)
}

/** Whether an entry is empty, or holds only placeholders. */
export const hasNothingToRelease = (entry: Entry): boolean =>
  allChanges(entry).every(({ text }) => isPlaceholder(text)) &&
  countLines(entry, (line) => !isPlaceholder(line)) <= 0
