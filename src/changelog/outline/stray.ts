// A stray heading on the level of the releases would end their list. Where the list plainly goes on
// below it, it is a subheading that its author set too high.
import { isBlank, type Source } from '../blocks/source.js'
import type { Heading, Role } from '../heading/heading.js'
import { CHANGE_VERB, DOCUMENT_TITLE, wordsOf } from '../heading/vocabulary.js'
import { stepAcross, type Neighbours } from './neighbours.js'

/** The role in which a heading with the role `other` is best read, given the `next` heading. */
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
  // The file's title stands again where new releases were written on top of an old file.
  if (DOCUMENT_TITLE.test(words)) return hasList ? 'section' : 'series'
  const hasBody = next !== below || !isBlank(source.slice(end, below.start))
  if (level >= below.level) return hasBody ? 'section' : 'other'
  // A higher heading may start another product's list, unless it reads like a change or a mere remark.
  return hasList && (CHANGE_VERB.test(words) || level >= above.level) ? 'section' : 'other'
}
