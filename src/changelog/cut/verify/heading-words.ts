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
const NUMBER = /(?<![\p{L}\d])v?\d[\w.-]*/giu

/** What lies between punctuation. */
const BETWEEN_PARTS = /[\0()[\]:,|/–—]| - /

const withoutFrame = (part: string): string =>
  [UNRELEASED, PERHAPS_UNRELEASED, INTRODUCTION, LEADS_TO_CHANGES, VERSION_WORDS].reduce(
    (words, frame) => words.replace(frame, '').trim(),
    wordsOf(part),
  )

/** All but its version, its marks of being unreleased, what the caller has named, and words such as `Version`. */
export const wordsToKeep = (heading: Heading, known: Known): string[] => {
  const title = heading.title.slice(0, MAX_HEADING_LENGTH)
  const version = versionTextOf(heading)
  const start = version === undefined ? -1 : title.indexOf(version)
  const before = title.slice(0, Math.max(start, 0))
  const after =
    start < 0 ? title : withoutClosers(before, title.slice(start + (version?.length ?? 0)))
  const holed = withHoles(before, known) + HOLE + withHoles(after, known)
  const named = wordsOf(known.named ?? '').split(' ')
  return withoutDateWords(holed)
    .replace(NUMBER, HOLE)
    .split(BETWEEN_PARTS)
    .flatMap((part) => withoutFrame(part).split(' '))
    .filter((word) => word !== '' && !named.includes(word) && withoutFrame(word) !== '')
}
