// Recognises the name of a release, such as the `Owl` of `1.2 "Owl"`. Unlike other unknown words, a
// name marks neither a prerelease nor a parallel release such as `1.2-jre`.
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

/**
 * Whether a word or a name says that the release is not the finished product, as `Draft 2`, `Demo`
 * and `Early Access Owl` do.
 */
export const saysUnfinished = (name: string): boolean =>
  UNFINISHED.test(name.toLowerCase().replace(BETWEEN_WORDS, ' ').trim())

/**
 * A space or an opening bracket, which sets a name or a build apart from the numbers, as in
 * `1.2 "Cool Release"` or `1.0.4(6)`.
 */
const SETS_OFF = /[\s([]/

/**
 * Whether a space or a bracket comes before the first word that is neither a tag nor a release word
 * such as `Final`. This holds for `1.2.Final (Owl)`, but not for `1.2-jre (Owl)`.
 */
const isSetOff = (version: Version): boolean => {
  const { original } = version
  const { rest, suffix, words } = spansOf(version)
  const isUnknown = (word: string): boolean => afterReleaseWords(word) === word
  const unknown = words.find((word) => isUnknown(textAt(original, word))) ?? words[0]
  return SETS_OFF.test(original.slice(rest.start, (unknown ?? suffix).start))
}

/** Whether `text` is a name. It is the part of a stable version's suffix that is no known tag. */
export const isName = (text: string, version: Version): boolean =>
  SETS_OFF.test(version.original) && !saysUnfinished(text) && isSetOff(version)
