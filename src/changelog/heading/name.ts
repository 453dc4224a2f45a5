import { HOLE } from './label.js'
import type { Located } from './locate.js'
import { EMOJI_NAME, INTRODUCTION, SECTION, WITHDRAWN, wordsOf } from './vocabulary.js'

/** From the first letter, digit or scope to the last letter, digit or plus. */
const WITHOUT_FRAME = /[\p{L}\p{N}@](?:.{0,200}[\p{L}\p{N}+])?/u

/** Words for the document or the kind of release, which name no package. */
const NO_NAME = new RegExp(
  `^(?:change ?log|news|history|stable|official|initial|first|final|beta|alpha|${WITHDRAWN})$`,
)

/** The verb of `Released Kit 0.7`. */
const ANNOUNCEMENT = /^(?:released|releasing|release of|announcing|published) /

/** The package before the version, as it is written: `@scope/pool` for `Changes in @scope/pool v1`. */
export const packageOf = ({ before, lead }: Located): string | undefined => {
  const name = lead.replace(INTRODUCTION, '').replace(ANNOUNCEMENT, '').trim()
  if (name === '') return undefined
  if (before.endsWith('@')) return WITHOUT_FRAME.exec(before)?.[0]
  if (NO_NAME.test(name) || SECTION.test(name)) return undefined
  // The written words that the name was reduced from.
  const words = before.replace(EMOJI_NAME, '').replaceAll(HOLE, ' ').split(' ')
  const own = words.filter((word) => wordsOf(word) && ` ${name} `.includes(` ${wordsOf(word)} `))
  return WITHOUT_FRAME.exec(own.join(' '))?.[0] ?? name
}
