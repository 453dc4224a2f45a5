// What stands between two releases belongs to neither, and is not wanted on a release page.
import { isBlank, type Source } from '../blocks/source.js'

/** `---`, `* * *` or `<hr>` */
const RULE = /^ {0,3}(?:([-*_=])(?: ?\1){2,}|<hr ?\/?>)\s*$/i

/** In HTML (`<a name="1.0"></a>`), reStructuredText (`.. _v1:`), MyST (`(v1)=`) or AsciiDoc (`[[v1]]`). */
export const ANCHOR =
  /^ {0,3}(?:<(a|span|div) (?:name|id)=[^<>]*(?:\/>|>\s*<\/\1>)|<a (?:name|id)=[^<>]*>|\.\. _[^:]+:|\([\w.-]+\)=|\[(?:\[[\w.-]+\]|#[a-z_][\w.-]*)\])\s*$/i

/**
 * Moves the end of a body up past blank lines, rules and the next heading's anchor. `floor` is the
 * end of its last heading, whose underline is not a horizontal rule. Nor is the line that closes a code block.
 */
export const bodyEnd = (
  source: Source,
  floor: number,
  end: number,
  blockEnds: ReadonlySet<number>,
): number => {
  const isFiller = (text: string): boolean => isBlank(text) || RULE.test(text) || ANCHOR.test(text)
  while (end > floor && !blockEnds.has(end) && isFiller(source.line(end - 1))) end--
  return end
}
