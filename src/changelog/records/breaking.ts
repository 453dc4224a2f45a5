import { freezeList } from '../../support/list.js'
import { unwrap } from '../../support/result.js'
import { BULLET } from '../blocks/bullets.js'
import { wordsOf } from '../heading/vocabulary.js'
import { makeChange, readChange } from './change.js'
import type { Change, Entry } from './changelog.js'
import { COMMIT_PREFIX } from './component.js'

const PHRASE = String.raw`(?:(?:potentially |possibly |api )?breaking(?: api)?|(?:backwards?[- ])?(?:incompatible|incompatibility)|bc[- ]break)(?:[- ]changes?)?`

/** The phrase as a label: in brackets, in emphasis or before a colon. Not `Breaking long lines`. */
const LABELLED = new RegExp(
  String.raw`[[(*_]${PHRASE}[:!]?[\])*_]|(?:^|[^\w -]|[^\w\s] )[ \t]{0,8}${PHRASE}(?:[:!(]| [-–—(]|$)`,
  'im',
)

/** Capitals, the emoji that changelogs use for it, or a sentence that says so. */
const STATED =
  /(?<!NON[- ]|NOT? )\bBREAKING\b|💥|:boom:|\b[Tt]his is an? (?:breaking|backwards?[- ]incompatible) change/

/** `Major changes` is the name that changesets gives them. */
const TITLE = /\b(?:breaking|incompatib\w+|bc breaks?|compatibility breaks?)\b|^major changes$/
const NEGATED = /\b(?:non|not?)(?: \w+)? (?:breaking|incompatib)/

const isBreakingTitle = (title: string): boolean => {
  const words = wordsOf(title)
  return TITLE.test(words) && !NEGATED.test(words)
}

const isMarked = ({ text, component, criticality }: Change): boolean =>
  criticality === 'mandatory' ||
  COMMIT_PREFIX.exec(text)?.[2] === '!' ||
  LABELLED.test(text) ||
  STATED.test(text) ||
  // Stored JSON of format 1 has the mark as a component.
  LABELLED.test(unwrap(component) ?? '')

/** A line that heads what follows without being a heading: `Fixes:`, `**Fixes**` or `[Fixes]`. */
const CAPTION = /^(?:\S.{0,60}:|\*\*[^*]{1,60}\*\*|\s{0,8}\[[^\]]{1,60}\])$/
const HEADING = /^[#=]+ ?[^\s#=]/
const UNDERLINE = /^([^\w\s])\1\1+$/

const firstLineOf = (text: string): string => text.split('\n', 1)[0]?.trimEnd() ?? ''

/** The lines under each heading or caption of the notes that is for breaking changes. */
const breakingPassages = (notes: string): string[][] => {
  const passages: string[][] = []
  let passage: string[] | undefined
  let isUnderTitle = false
  const lines = notes.split('\n').map((line) => line.trimEnd())
  lines.forEach((line, index) => {
    const isHeading = HEADING.test(line) || (line !== '' && UNDERLINE.test(lines[index + 1] ?? ''))
    // Right under such a title, a line with a colon is the start of its text.
    const isCaption = CAPTION.test(line) && !isUnderTitle
    if ((isHeading || isCaption) && !BULLET.test(line)) {
      passage = isBreakingTitle(line) ? [] : undefined
      isUnderTitle = passage !== undefined
      if (passage) passages.push(passage)
    } else if (!UNDERLINE.test(line)) {
      passage?.push(line)
      isUnderTitle &&= line === ''
    }
  })
  return passages
}

/**
 * Gives the changes that are mandatory, marked as breaking, or listed in a section for breaking
 * changes. If such a section has text and no list, that text counts as one change.
 */
export const breakingChanges = ({ changes, sections, notes }: Entry): ReadonlyArray<Change> => {
  const passages = breakingPassages(notes)
  const isItem = (line: string): boolean => BULLET.test(line)
  const listed = new Set(
    passages
      .flat()
      .filter(isItem)
      .map((line) => readChange(line).text),
  )
  const isBreaking = (change: Change): boolean =>
    isMarked(change) || listed.has(firstLineOf(change.text))

  let breakingLevel = Infinity
  const inSections = sections.flatMap((section) => {
    if (section.level <= breakingLevel)
      breakingLevel = isBreakingTitle(section.title) ? section.level : Infinity
    return breakingLevel < Infinity ? section.changes : section.changes.filter(isBreaking)
  })
  const prose = passages
    .filter((lines) => !lines.some(isItem))
    .map((lines) => lines.join('\n').trim())
    .filter((text) => !['', 'none', 'n a'].includes(wordsOf(text)))
    .map((text) => makeChange(text, undefined, 'none', 'neutral'))
  return freezeList([...changes.filter(isBreaking), ...inSections, ...prose])
}
