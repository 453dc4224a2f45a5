import { HOLE } from './label.js'
import type { Located } from './locate.js'
import { EMOJI_NAME, INTRODUCTION, SECTION, WITHDRAWN, wordsOf } from './vocabulary.js'

/**
 * A name without the punctuation around it. It keeps the `@` of `@scope/pool` and the end of `C++`.
 */
const WITHOUT_FRAME = /[\p{L}\p{N}@](?:.{0,200}[\p{L}\p{N}+])?/u

/** Words that describe the document or the kind of release, and so are not a package name. */
const NO_NAME = new RegExp(
  `^(?:change ?log|news|history|stable|official|initial|first|final|beta|alpha|${WITHDRAWN})$`,
)

/** The verb of `Released Kit 0.7`. */
const ANNOUNCEMENT = /^(?:released|releasing|release of|announcing|published) /

/**
 * The package name before the version, as it is written: `@scope/pool` for
 * `Changes in @scope/pool v1`.
 */
export const packageOf = ({ before, lead }: Located): string | undefined => {
  const name = lead.replace(INTRODUCTION, '').replace(ANNOUNCEMENT, '').trim()
  if (name === '') return undefined
  if (before.endsWith('@')) return WITHOUT_FRAME.exec(before)?.[0]
  if (NO_NAME.test(name) || SECTION.test(name)) return undefined
  // `name` has lost its capitals and punctuation, so look up its words in the original text.
  const words = before.replace(EMOJI_NAME, '').replaceAll(HOLE, ' ').split(' ')
  const own = words.filter((word) => wordsOf(word) && ` ${name} `.includes(` ${wordsOf(word)} `))
  return WITHOUT_FRAME.exec(own.join(' '))?.[0] ?? name
}
