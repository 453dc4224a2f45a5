// Handles a "stray" heading: an unrecognized heading between two releases, such as
// `## Moved to a new host`. On the level of the releases or above, it would end their list. If the
// versions continue in order below it, it is more likely a subheading whose level is too high.
import { isBlank, type Source } from '../blocks/source.js'
import type { Heading, Role } from '../heading/heading.js'
import { CHANGE_VERB, DOCUMENT_TITLE, wordsOf } from '../heading/vocabulary.js'
import { stepAcross, type Neighbours } from './neighbours.js'

/**
 * Decides whether a stray heading is read as a section of the release above it, as a `series` (a
 * heading that groups releases), or as `other`, which may end the list of releases.
 */
export const roleOfStray = (
  { level, items, end, title }: Heading,
  next: Heading | undefined,
  neighbours: Neighbours,
  source: Source,
): Role => {
  const { above, below } = neighbours
  if (!above || !below || stepAcross(neighbours) <= 0) return 'other'
  const words = wordsOf(title.slice(0, 200))
  const hasList = items.length > 0
  // The file's title appears again where new releases were added above the old file's title.
  if (DOCUMENT_TITLE.test(words)) return hasList ? 'section' : 'series'
  const hasBody = next !== below || !isBlank(source.slice(end, below.start))
  if (level >= below.level) return hasBody ? 'section' : 'other'
  // A heading above the level of the next release may start another product's list. It is a section
  // only if it has list items, and either reads like a change or is no higher than the release
  // above it.
  return hasList && (CHANGE_VERB.test(words) || level >= above.level) ? 'section' : 'other'
}
