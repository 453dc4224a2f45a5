// The words of an entry's heading that a cut must not lose.
import type { Heading } from '../../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { HOLE, withoutClosers, withoutDateWords } from '../../heading/label.js'
import type { Known } from '../../heading/marks.js'
import {
  INTRODUCTION,
  LEADS_TO_CHANGES,
  PERHAPS_UNRELEASED,
  UNRELEASED,
  VERSION_WORDS,
  wordsOf,
} from '../../heading/vocabulary.js'
import { versionTextOf, withHoles } from '../open/own-label.js'

/** A version or any other number in a heading, such as the `1.1` of `Changes since 1.1`. */
export const NUMBER = /(?<![\p{L}\d])v?\d[\w.-]*/giu

/** The punctuation or `HOLE` character that separates the parts of a heading. */
const BETWEEN_PARTS = /[\0()[\]:,|/–—]| - /

/** The words of a part without boilerplate such as `Unreleased`, `Changes in` or `Version`. */
const withoutFrame = (part: string): string =>
  [UNRELEASED, PERHAPS_UNRELEASED, INTRODUCTION, LEADS_TO_CHANGES, VERSION_WORDS].reduce(
    (words, frame) => words.replace(frame, '').trim(),
    wordsOf(part),
  )

/** The words of a text apart from its numbers and its boilerplate, such as `Version`. */
const ownWordsIn = (text: string): string[] =>
  text
    .replace(NUMBER, HOLE)
    .split(BETWEEN_PARTS)
    .flatMap((part) => withoutFrame(part).split(' '))
    .filter((word) => word !== '')

/**
 * Whether a text has only numbers and boilerplate: words that say that the entry is unreleased, or
 * what kind of link or heading this is, such as `Compare` or `Version`.
 */
export const isOnlyFrame = (text: string, known: Known): boolean =>
  ownWordsIn(withHoles(text, known)).length === 0

/**
 * The title of a heading, with the placeholder character `HOLE` in place of its version, its date,
 * and words such as `TBD` that mark it as unreleased.
 */
export const titleWithHoles = (heading: Heading, known: Known): string => {
  const title = heading.title.slice(0, MAX_HEADING_LENGTH)
  const version = versionTextOf(heading)
  const start = version === undefined ? -1 : title.indexOf(version)
  const before = title.slice(0, Math.max(start, 0))
  const after =
    start < 0 ? title : withoutClosers(before, title.slice(start + (version?.length ?? 0)))
  return withoutDateWords(withHoles(before, known) + HOLE + withHoles(after, known))
}

/**
 * The words of the title that the release must keep. Boilerplate such as `Version` is left out, and
 * so are the words by which the caller named the entry.
 */
export const wordsToKeep = (heading: Heading, known: Known): string[] => {
  const named = wordsOf(known.named ?? '').split(' ')
  return ownWordsIn(titleWithHoles(heading, known)).filter(
    (word) => !named.includes(word) && withoutFrame(word) !== '',
  )
}
