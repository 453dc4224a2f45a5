// What stands between two releases belongs to neither, and is not wanted on a release page.
import type { Blocks, HeadingBlock, Lines } from '../blocks/blocks.js'
import { SIGNATURE } from '../blocks/forms/debian.js'
import { isBlank, type Source } from '../blocks/source.js'

/** `---`, `* * *` or `<hr>` */
const RULE = /^ {0,3}(?:([-*_=])(?: ?\1){2,}|<hr ?\/?>)\s*$/i

/** In HTML (`<a name="1.0"></a>`), reStructuredText (`.. _v1:`), MyST (`(v1)=`) or AsciiDoc (`[[v1]]`). */
export const ANCHOR =
  /^ {0,3}(?:<(a|span|div) (?:name|id)=[^<>]*(?:\/>|>\s*<\/\1>)|<a (?:name|id)=[^<>]*>|\.\. _[^:]+:|\([\w.-]+\)=|\[(?:\[[\w.-]+\]|#[a-z_][\w.-]*)\])\s*$/i

export const isFiller = (text: string): boolean =>
  isBlank(text) || RULE.test(text) || ANCHOR.test(text)

/**
 * Gives the line at which the body of a heading ends. That is above the `next` heading, and above
 * blank lines, rules, a signature and that heading's anchor. It is never above its `last` subheading,
 * whose underline is not a horizontal rule. Nor is the line that closes a code block.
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

/** A heading with the anchor above it, which belongs to it. reStructuredText has a blank line between them. */
export const withAnchor = ({ start, end }: Lines, source: Source): Lines => {
  const above = isBlank(source.line(start - 1)) ? start - 2 : start - 1
  return { start: ANCHOR.test(source.line(above)) ? above : start, end }
}
