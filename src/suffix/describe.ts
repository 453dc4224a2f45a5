import { isWrittenAsDate } from '../parse/form.js'
import { readVersion } from '../parse/parse.js'
import { spansOf } from '../parse/spans.js'
import { registryOf } from '../registry/registry.js'
import type { Version } from '../version/version.js'

/**
 * What `git describe` appends to a git tag: the count of commits since the tag and a commit hash,
 * as in `-4-gabc1234`, or `-dirty` for uncommitted changes, or both.
 */
const SINCE_TAG = /-\d+-g[\da-f]{4,64}(?:[-+.](?:dirty|broken))?$|-dirty$/

/**
 * Gives the version of the git tag in the output of `git describe`: `1.2` for `1.2-4-gabc1234`.
 * Gives `undefined` for any other version.
 */
export const describedTagOf = (version: Version): Version | undefined => {
  const { original, tags } = version
  if (!original.includes('-g') && !original.includes('-dirty')) return undefined
  const { core, numbers, metadata } = spansOf(version)
  const start = original.slice(0, metadata.end).search(SINCE_TAG)
  // The 15 of `2024-01-15-gabc1234` is a day, and no count of commits.
  const isDay = start < core.end && numbers.length === 3 && isWrittenAsDate(version)
  if (start < 0 || isDay) return undefined
  const tag = readVersion(original.slice(0, start) + original.slice(metadata.end), registryOf(tags))
  return tag._tag === 'Right' ? tag.right : undefined
}
