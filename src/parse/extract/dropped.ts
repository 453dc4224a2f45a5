// A platform is dropped from a name, but a prerelease tag behind it still belongs to the version.
import type { Registry } from '../../registry/registry.js'
import type { Tag } from '../../version/version.js'
import { readWords } from '../words.js'

/** The words that are left behind a platform or an extension that was dropped: `;-beta.1`. */
const BEHIND_DROPPED = /^;\S*/

/** One letter is more likely part of the platform, as in `arm64-m1`, unless it is `a1` or `b1`. */
const isSurePrerelease = (text: string, { weight }: Tag): boolean =>
  weight > 0 && /^(?:\p{L}{2}|[ab]\d)/iu.test(text)

/** The prerelease tags behind a dropped word, each with a hyphen before it. */
export const tagsBehindDropped = (rest: string, registry: Registry): string => {
  const words = BEHIND_DROPPED.exec(rest)?.[0] ?? ''
  let tags = ''
  readWords(words, 0, words.length, registry, (start, end, tag) => {
    if (tag && isSurePrerelease(words.slice(start, end), tag)) tags += `-${words.slice(start, end)}`
  })
  return tags
}
