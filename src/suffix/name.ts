// A name such as the `Owl` of `1.2 "Owl"` says nothing about the stage or the variant of a release.
import { spansOf, textAt } from '../parse/spans.js'
import type { Version } from '../version/version.js'
import { afterReleaseWords } from './release-words.js'
import {
  DEVELOPMENT_WORD,
  EDITION_WORD,
  NOT_OUT_PHRASE,
  STAGE_WORD,
  UNFINISHED_PHRASE,
} from './words.js'

const UNFINISHED = new RegExp(
  String.raw`\b(?:${UNFINISHED_PHRASE})\b|^(?:${STAGE_WORD}|${DEVELOPMENT_WORD}|${NOT_OUT_PHRASE}|${EDITION_WORD})(?: \d+)*$`,
)

const BETWEEN_WORDS = /[^\p{L}\p{N}]+|(?<=\p{L})(?=\d)/gu

/** Whether a word or a name says that this is not the finished product. */
export const saysUnfinished = (name: string): boolean =>
  UNFINISHED.test(name.toLowerCase().replace(BETWEEN_WORDS, ' ').trim())

/** What sets a name or a build off from the numbers: `1.2 "Cool Release"` or `1.0.4(6)`. */
const SETS_OFF = /[\s([]/

const isSetOff = (version: Version): boolean => {
  const { original } = version
  const { rest, suffix, words } = spansOf(version)
  const isUnknown = (word: string): boolean => afterReleaseWords(word) === word
  const unknown = words.find((word) => isUnknown(textAt(original, word))) ?? words[0]
  return SETS_OFF.test(original.slice(rest.start, (unknown ?? suffix).start))
}

/** Whether `text`, the unknown suffix of a stable version, is a name. */
export const isName = (text: string, version: Version): boolean =>
  SETS_OFF.test(version.original) && !saysUnfinished(text) && isSetOff(version)
