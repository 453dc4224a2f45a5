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

/** Any version or number that it mentions, as the `1.1` of `Changes since 1.1`. */
export const NUMBER = /(?<![\p{L}\d])v?\d[\w.-]*/giu

/** What lies between punctuation. */
const BETWEEN_PARTS = /[\0()[\]:,|/–—]| - /

const withoutFrame = (part: string): string =>
  [UNRELEASED, PERHAPS_UNRELEASED, INTRODUCTION, LEADS_TO_CHANGES, VERSION_WORDS].reduce(
    (words, frame) => words.replace(frame, '').trim(),
    wordsOf(part),
  )

/** Whether a text only says that its entry is not out, or what kind of link or heading it is. */
export const isOnlyFrame = (text: string, known: Known): boolean =>
  withHoles(text, known)
    .replace(NUMBER, HOLE)
    .split(BETWEEN_PARTS)
    .every((part) => withoutFrame(part) === '')

/** The title of a heading with holes in place of its version, its date and its marks of being unreleased. */
export const titleWithHoles = (heading: Heading, known: Known): string => {
  const title = heading.title.slice(0, MAX_HEADING_LENGTH)
  const version = versionTextOf(heading)
  const start = version === undefined ? -1 : title.indexOf(version)
  const before = title.slice(0, Math.max(start, 0))
  const after =
    start < 0 ? title : withoutClosers(before, title.slice(start + (version?.length ?? 0)))
  return withoutDateWords(withHoles(before, known) + HOLE + withHoles(after, known))
}

/** All words of the title but those that the caller has named, and words such as `Version`. */
export const wordsToKeep = (heading: Heading, known: Known): string[] => {
  const named = wordsOf(known.named ?? '').split(' ')
  return titleWithHoles(heading, known)
    .replace(NUMBER, HOLE)
    .split(BETWEEN_PARTS)
    .flatMap((part) => withoutFrame(part).split(' '))
    .filter((word) => word !== '' && !named.includes(word) && withoutFrame(word) !== '')
}
