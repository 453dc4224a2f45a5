// Recovers the `beta.1` of a file name such as `tool-1.2-linux-beta.1.zip`. `withoutFileParts`
// replaces the platform with a `;`, which ends the version. A prerelease tag after the platform
// still belongs to the version.
import type { Registry } from '../../registry/registry.js'
import type { Tag } from '../../version/version.js'
import { readWords } from '../words.js'

/** The rest of a word after the `;` that replaced a platform or an extension: `;-beta.1`. */
const BEHIND_DROPPED = /^;\S*/

/**
 * Whether a tag clearly marks a prerelease. Prerelease tags have a weight above 0. A one-letter tag
 * is more likely part of the platform, as in `arm64-m1`, unless it is `a` or `b` with a number.
 */
const isSurePrerelease = (text: string, { weight }: Tag): boolean =>
  weight > 0 && /^(?:\p{L}{2}|[ab]\d)/iu.test(text)

/** Gives the prerelease tags after the `;` at the start of `rest`, each with a leading hyphen. */
export const tagsBehindDropped = (rest: string, registry: Registry): string => {
  const words = BEHIND_DROPPED.exec(rest)?.[0] ?? ''
  let tags = ''
  readWords(words, 0, words.length, registry, (start, end, tag) => {
    if (tag && isSurePrerelease(words.slice(start, end), tag)) tags += `-${words.slice(start, end)}`
  })
  return tags
}
