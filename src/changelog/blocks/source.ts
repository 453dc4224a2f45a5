import { countLineBreaks } from '../../support/text.js'

/** A text by its lines, counted from 0. Every line break is a line feed. */
export interface Source {
  readonly text: string
  readonly lineCount: number
  /** One line, without its break. It is empty outside the text. */
  readonly line: (index: number) => string
  readonly slice: (start: number, end: number) => string
}

export const sourceOf = (written: string): Source => {
  const text = written.replace(/\r\n?/g, '\n').replace(/^\ufeff/, '')
  const starts = new Uint32Array(countLineBreaks(text) + 1)
  for (let line = 1, end = -1; line < starts.length; line++)
    starts[line] = (end = text.indexOf('\n', end + 1)) + 1
  const startOf = (index: number): number => starts[index] ?? text.length + 1
  return {
    text,
    lineCount: text.endsWith('\n') ? starts.length - 1 : starts.length,
    line: (index) => (index < 0 ? '' : text.slice(startOf(index), startOf(index + 1) - 1)),
    slice: (start, end) => text.slice(startOf(start), startOf(end)),
  }
}

export const isBlank = (text: string): boolean => !/\S/.test(text)
