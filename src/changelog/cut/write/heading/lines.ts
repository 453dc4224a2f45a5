// The lines of a heading, and the marks around its words.
import type { HeadingBlock } from '../../../blocks/blocks.js'
import type { Source } from '../../../blocks/source.js'

/** The end of a heading, with any marks that close it. */
export const END = /(?<! )(?: +[#=]+|<\/h\d>)?$/

export const withEnding = (text: string, ending: string): string =>
  text.replace(END, (closing) => ending + closing)

/** The lines of a heading with another text. An underline that was as long as the text still is. */
export const withText = (heading: HeadingBlock, source: Source, text: string): string[] => {
  const old = source.line(heading.line).trimEnd()
  return Array.from({ length: heading.end - heading.start }, (_, index) => {
    if (heading.start + index === heading.line) return text
    const line = source.line(heading.start + index)
    const { length } = line.trimEnd()
    const fits = length !== old.length && (length < old.length || length >= text.length)
    return fits ? line : line.charAt(0).repeat(text.length)
  })
}
