import type { Registry } from '../registry/registry.js'
import { unwrap } from '../support/result.js'
import type { Version } from '../version/version.js'
import { readVersion } from './parse.js'

/**
 * Appends `words` to a version and parses the result: `2.0` and `beta 2` give `2.0 beta 2`. Gives
 * `undefined` unless the words are only tags (words that the registry knows) and their numbers.
 */
export const readWithTags = (
  plain: Version,
  words: string,
  registry: Registry,
): Version | undefined => {
  const tagged = readVersion(`${plain.original} ${words}`, registry)
  return tagged._tag === 'Right' &&
    tagged.right.tags.length > 0 &&
    unwrap(plain.branch) === unwrap(tagged.right.branch) &&
    unwrap(plain.metadata) === unwrap(tagged.right.metadata)
    ? tagged.right
    : undefined
}
