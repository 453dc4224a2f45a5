import { withParsedTags } from '../registry/extend.js'
import type { Registry } from '../registry/registry.js'
import type { Tag } from '../version/version.js'
import { parseNpmRange, parseRangeWith } from './parse-range.js'
import type { Range } from './range.js'

export const tagsOfBounds = ({ alternatives }: Range): Tag[] =>
  alternatives.flat().flatMap(({ bound }) => bound.tags)

/** The range as `registry` reads its text. The tags of its bounds stay tags, as in `reread`. */
export const rereadRange = (range: Range, registry: Registry): Range | undefined => {
  const { original, npm, includePrerelease } = range
  const read = npm ? parseNpmRange : parseRangeWith(withParsedTags(registry, tagsOfBounds(range)))
  const again = read(original, { includePrerelease })
  return again._tag === 'Right' ? again.right : undefined
}
