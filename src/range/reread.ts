import { withParsedTags } from '../registry/extend.js'
import type { Registry } from '../registry/registry.js'
import type { Tag } from '../version/version.js'
import { parseNpmRange, parseRangeWith } from './parse-range.js'
import type { Range } from './range.js'

export const tagsOfBounds = ({ alternatives }: Range): Tag[] =>
  alternatives.flat().flatMap(({ bound }) => bound.tags)

/**
 * Parses the text of a range again with another registry. A word that was a tag in a bound stays a
 * tag even if `registry` lacks it, so that a prerelease does not pass for its release. An npm range
 * ignores the registry. Gives `undefined` if the text does not parse.
 */
export const rereadRange = (range: Range, registry: Registry): Range | undefined => {
  const { original, npm, includePrerelease } = range
  const read = npm ? parseNpmRange : parseRangeWith(withParsedTags(registry, tagsOfBounds(range)))
  const again = read(original, { includePrerelease })
  return again._tag === 'Right' ? again.right : undefined
}
