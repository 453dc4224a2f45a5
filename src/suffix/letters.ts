// One letter behind the numbers is a stage in `1.0b2`, but often a fix, as in `4.2.4a` and `9.2p1`.
import { spansOf, type TagSpan } from '../parse/spans.js'
import type { Version } from '../version/version.js'

const lettersIn = (version: Version): TagSpan[] =>
  version.tags.some(({ name }) => name.length === 1)
    ? spansOf(version).tags.filter(({ tag }) => tag.name.length === 1)
    : []

/** Whether a tag is a word such as `rc`, or an `a` or `b` with a number, as in `1.0b2`. */
const isUnambiguous = ({ tag, numbers }: TagSpan): boolean =>
  tag.name.length > 1 || (numbers.length > 0 && 'ab'.includes(tag.name))

/** Whether a letter is taken for a prerelease, and is not the `a1` or `b2` that surely is one. */
export const hasDoubtfulLetter = (version: Version): boolean =>
  lettersIn(version).some((span) => span.tag.weight > 0 && !isUnambiguous(span))

/** Whether a tag surely marks a prerelease. It does in `1.0rc` and `1.0b2`, but not in `1.1.1a`. */
export const hasSurePrereleaseTag = (version: Version): boolean =>
  spansOf(version).tags.some((span) => span.tag.weight > 0 && isUnambiguous(span))

/** Whether a letter other than `p` has a number. Fixes count in the letter itself, and stages do not. */
export const hasCountedLetter = (version: Version): boolean =>
  lettersIn(version).some(({ tag, numbers }) => numbers.length > 0 && tag.name !== 'p')
