/** A text by its lines, counted from 0. Every line break is a line feed. */
export interface Source {
  readonly text: string
  readonly lineCount: number
  /** One line, without its break. It is empty outside the text. */
  readonly line: (index: number) => string
  readonly slice: (start: number, end: number) => string
}

const lineStarts = (text: string): Uint32Array => {
  const starts = [0]
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    starts.push(end + 1)
  return new Uint32Array(starts)
}

export const sourceOf = (written: string): Source => {
  const text = (written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written).replace(
    /^\ufeff/,
    '',
  )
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

/** Whether a text is one HTML comment, and nothing else. */
export const isComment = (text: string): boolean =>
  text.startsWith('<!--') && text.indexOf('-->') === text.length - 3
