// Finds where the notes of a release end. Separators between two releases, such as horizontal rules
// and anchors, are not part of either release's notes, and are not wanted on a release page.
import type { Blocks, HeadingBlock, Lines } from '../blocks/blocks.js'
import { SIGNATURE } from '../blocks/forms/debian.js'
import { isBlank, type Source } from '../blocks/source.js'

/** `---`, `* * *` or `<hr>` */
const RULE = /^ {0,3}(?:([-*_=])(?: ?\1){2,}|<hr ?\/?>)\s*$/i

/**
 * A line that holds only a link anchor, in HTML (`<a name="1.0"></a>`), reStructuredText
 * (`.. _v1:`), MyST (`(v1)=`) or AsciiDoc (`[[v1]]`).
 */
export const ANCHOR =
  /^ {0,3}(?:<(a|span|div) (?:name|id)=[^<>]*(?:\/>|>\s*<\/\1>)|<a (?:name|id)=[^<>]*>|\.\. _[^:]+:|\([\w.-]+\)=|\[(?:\[[\w.-]+\]|#[a-z_][\w.-]*)\])\s*$/i

export const isFiller = (text: string): boolean =>
  isBlank(text) || RULE.test(text) || ANCHOR.test(text)

/**
 * Gives a function that finds the line at which the body of the heading `own` ends. The body stops
 * before the `next` heading, and before any blank lines, horizontal rules, anchors and Debian
 * signature above that heading. The underline of the `last` subheading and the line that closes a
 * code block stay in the body, although both can look like a horizontal rule.
 */
export const bodyEndIn = ({
  source,
  hidden,
  end: textEnd,
}: Blocks): ((own: HeadingBlock, last: HeadingBlock, next: HeadingBlock | undefined) => number) => {
  const blockEnds = new Set(hidden.map(({ end }) => end))
  return (own, last, next) => {
    const isOutside = (text: string): boolean =>
      isFiller(text) || (own.signature !== undefined && SIGNATURE.test(text))
    let end = next?.start ?? textEnd
    while (end > last.end && !blockEnds.has(end) && isOutside(source.line(end - 1))) end--
    return end
  }
}

/**
 * Extends a heading's lines to include the anchor above it, if there is one. One blank line may
 * come between them, as in reStructuredText.
 */
export const withAnchor = ({ start, end }: Lines, source: Source): Lines => {
  const above = isBlank(source.line(start - 1)) ? start - 2 : start - 1
  return { start: ANCHOR.test(source.line(above)) ? above : start, end }
}
