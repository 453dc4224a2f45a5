import type { Registry } from '../registry/registry.js'
import { unwrap } from '../support/result.js'
import type { Version } from '../version/version.js'
import { readVersion } from './parse.js'

/** Reads a version again with `words` after it, if those words are tags and nothing else. */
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
