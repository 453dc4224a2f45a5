// Changes the text of a heading while keeping its markup, such as an underline or a closing `##`.
import type { HeadingBlock } from '../../../blocks/blocks.js'
import type { Source } from '../../../blocks/source.js'

/** The end of a heading's line, with any closing markup: ` ##`, ` ==` or `</h2>`. */
export const END = /(?<! )(?: +[#=]+|<\/h\d>)?$/

export const withEnding = (text: string, ending: string): string =>
  text.replace(END, (closing) => ending + closing)

/**
 * The lines of a heading with its text replaced. An underline or overline is resized if it was
 * exactly as long as the old text, or if it covered the old text and is too short for the new.
 */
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
