// What stands between two releases belongs to neither, and is not wanted on a release page.
import type { Heading } from '../blocks/blocks.js'
import { SIGNATURE } from '../blocks/forms/debian.js'
import { isBlank, type Source } from '../blocks/source.js'

/** `---`, `* * *` or `<hr>` */
const RULE = /^ {0,3}(?:([-*_=])(?: ?\1){2,}|<hr ?\/?>)\s*$/i

/** In HTML (`<a name="1.0"></a>`), reStructuredText (`.. _v1:`), MyST (`(v1)=`) or AsciiDoc (`[[v1]]`). */
export const ANCHOR =
  /^ {0,3}(?:<(a|span|div) (?:name|id)=[^<>]*(?:\/>|>\s*<\/\1>)|<a (?:name|id)=[^<>]*>|\.\. _[^:]+:|\([\w.-]+\)=|\[(?:\[[\w.-]+\]|#[a-z_][\w.-]*)\])\s*$/i

const isFiller = (text: string): boolean => isBlank(text) || RULE.test(text) || ANCHOR.test(text)

/**
 * Moves the end of a body up past blank lines, rules, a signature and the next heading's anchor. It
 * stops at `last`, its last heading, whose underline is not a horizontal rule. Nor is the line that
 * closes a code block.
 */
export const bodyEnd = (
  source: Source,
  own: Heading,
  last: Heading,
  end: number,
  blockEnds: ReadonlySet<number>,
): number => {
  const isOutside = (text: string): boolean =>
    isFiller(text) || (own.signature !== undefined && SIGNATURE.test(text))
  while (end > last.end && !blockEnds.has(end) && isOutside(source.line(end - 1))) end--
  return end
}
