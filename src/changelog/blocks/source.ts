/** A text with access to its lines, which are counted from 0. Every line break is a line feed. */
export interface Source {
  readonly text: string
  readonly lineCount: number
  /** Gives one line without its line break, or an empty string if there is no such line. */
  readonly line: (index: number) => string
  readonly slice: (start: number, end: number) => string
}

const lineStarts = (text: string): Uint32Array => {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  return new Uint32Array(starts)
}

/** The text without its byte-order mark, and with a line feed for every line break. */
export const withLineFeeds = (written: string): string =>
  (written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written).replace(/^\ufeff/, '')

/** Characters with no width, except ESC, which starts a terminal's colour code. */
const NO_WIDTH = String.raw`\0-\x08\v\f\x0e-\x1a\x1c-\x1f\x7f-\x9f\p{Cf}\p{Default_Ignorable_Code_Point}`

/** Spaces that Markdown does not take for indentation. */
const ODD_SPACE = String.raw`\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u2800\u3000`

/**
 * Invisible characters at the start of a line. They would hide the line's markup, as a byte-order
 * mark does where two files were concatenated. Characters with no width are removed only before
 * ASCII text, because they may set the writing direction of other scripts. Unusual spaces are
 * removed only before what may be a heading, because they may indent a note.
 */
const INVISIBLE_START = new RegExp(
  String.raw`((?:^|\n) {0,3})(?=[^\n -~])(?:[${NO_WIDTH}]+(?= {0,3}[!-~])|[${NO_WIDTH}${ODD_SPACE}]+(?= {0,3}(?:[#=]|\[?v?\d+\.\d)))`,
  'gu',
)

export const sourceOf = (written: string): Source => {
  const text = withLineFeeds(written).replace(INVISIBLE_START, '$1')
  const starts = lineStarts(text)
  const startOf = (index: number): number => starts[index] ?? text.length + 1
  return {
    text,
    lineCount: text.endsWith('\n') ? starts.length - 1 : starts.length,
    line: (index) => (index < 0 ? '' : text.slice(startOf(index), startOf(index + 1) - 1)),
    slice: (start, end) => text.slice(startOf(start), startOf(end)),
  }
}

export const isBlank = (text: string): boolean => text === '' || !/\S/.test(text)

/** The first line from `start` on that is not blank, or `end` if there is none before it. */
export const skipBlankLines = (source: Source, start: number, end = source.lineCount): number => {
  let line = start
  while (line < end && isBlank(source.line(line))) line++
  return line
}

/** Trims a text, but keeps the indentation of its first line, which matters in Markdown. */
export const trimBlankLines = (text: string): string => {
  const start = text.length - text.trimStart().length
  return text.slice(text.lastIndexOf('\n', start) + 1).trimEnd()
}

/** Whether a text is one HTML comment, and nothing else. */
export const isComment = (text: string): boolean =>
  text.startsWith('<!--') && text.indexOf('-->') === text.length - 3
