import { freezeList } from '../../support/list.js'
import { unwrap } from '../../support/result.js'
import { BULLET } from '../blocks/bullets.js'
import { wordsOf } from '../heading/vocabulary.js'
import { makeChange, readChange } from './change.js'
import type { Change, Entry } from './changelog.js'
import { COMMIT_PREFIX } from './component.js'

const PHRASE = String.raw`(?:(?:potentially |possibly |api )?breaking(?: api)?|(?:backwards?[- ])?(?:incompatible|incompatibility)|bc[- ]break)(?:[- ]changes?)?`

/**
 * A phrase such as `breaking change` that is used as a label: in brackets, in emphasis or before a
 * colon. Ordinary text such as `Breaking long lines` does not match.
 */
const LABELLED = new RegExp(
  String.raw`[[(*_]${PHRASE}[:!]?[\])*_]|(?:^|[^\w -]|[^\w\s] )[ \t]{0,8}${PHRASE}(?:[:!(]| [-–—(]|$)`,
  'im',
)

/**
 * Other ways to mark a breaking change: `BREAKING`, the 💥 emoji, or `This is a breaking change`.
 */
const STATED =
  /(?<!NON[- ]|NOT? )\bBREAKING\b|💥|:boom:|\b[Tt]his is an? (?:breaking|backwards?[- ]incompatible) change/

/** The title of a section for breaking changes. The changesets tool calls it `Major Changes`. */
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
  // In JSON that was stored in format 1, a prefix such as `BREAKING:` is held as the component.
  LABELLED.test(unwrap(component) ?? '')

/** A line that acts as a heading without heading markup: `Fixes:`, `**Fixes**` or `[Fixes]`. */
const CAPTION = /^(?:\S.{0,60}:|\*\*[^*]{1,60}\*\*|\s{0,8}\[[^\]]{1,60}\])$/
const HEADING = /^[#=]+ ?[^\s#=]/
const UNDERLINE = /^([^\w\s])\1\1+$/

const firstLineOf = (text: string): string => text.split('\n', 1)[0]?.trimEnd() ?? ''

/** Gives the lines under each heading or caption in the notes that announces breaking changes. */
const breakingPassages = (notes: string): string[][] => {
  const passages: string[][] = []
  let passage: string[] | undefined
  let isUnderTitle = false
  const lines = notes.split('\n').map((line) => line.trimEnd())
  lines.forEach((line, index) => {
    const isHeading = HEADING.test(line) || (line !== '' && UNDERLINE.test(lines[index + 1] ?? ''))
    // Right under a title for breaking changes, a line that looks like a caption starts its text.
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
 * Gives the breaking changes of a release or of the Unreleased section. A change is breaking if its
 * `criticality` is `mandatory`, if it has a marker such as `BREAKING:` or `feat!:`, or if it is in
 * a section such as `Breaking changes`. If that section has text and no list, its text counts as
 * one change.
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
