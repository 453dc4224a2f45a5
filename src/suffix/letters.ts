// Guesses what a single letter after the numbers means. It marks a prerelease in `1.0b2`, but often
// a fix that follows the release, as in `4.2.4a` and `9.2p1`. A tag is a word of the suffix that
// the registry knows, and a weight above 0 makes it a prerelease.
import { spansOf, type TagSpan } from '../parse/spans.js'
import type { Version } from '../version/version.js'

const lettersIn = (version: Version): TagSpan[] =>
  version.tags.some(({ name }) => name.length === 1)
    ? spansOf(version).tags.filter(({ tag }) => tag.name.length === 1)
    : []

/** Whether a tag is a word such as `rc`, or an `a` or `b` with a number, as in `1.0b2`. */
const isUnambiguous = ({ tag, numbers }: TagSpan): boolean =>
  tag.name.length > 1 || (numbers.length > 0 && 'ab'.includes(tag.name))

/**
 * Whether a letter is read as a prerelease but may mean a fix, as in `4.2.4a` and not in `1.0b2`.
 */
export const hasDoubtfulLetter = (version: Version): boolean =>
  lettersIn(version).some((span) => span.tag.weight > 0 && !isUnambiguous(span))

/** Whether a tag surely marks a prerelease. It does in `1.0rc` and `1.0b2`, but not in `1.1.1a`. */
export const hasSurePrereleaseTag = (version: Version): boolean =>
  spansOf(version).tags.some((span) => span.tag.weight > 0 && isUnambiguous(span))

/**
 * Whether a letter has a number, as in `9.0b1`, which suggests a prerelease. Fixes usually step
 * through the alphabet instead: `1.1.1a`, `1.1.1b`. The `p` of `9.2p1` is the exception, and is
 * ignored.
 */
export const hasCountedLetter = (version: Version): boolean =>
  lettersIn(version).some(({ tag, numbers }) => numbers.length > 0 && tag.name !== 'p')
