// Edits whole lines of a text. Every other character is kept, including the line endings and the
// byte-order mark.
import type { Lines } from '../blocks/blocks.js'

/** Replaces the lines from `start` up to but not including `end`, counted from 0, with `lines`. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly lines: ReadonlyArray<string>
}

export const replacing = (line: number, ...lines: string[]): Edit => ({
  start: line,
  end: line + 1,
  lines,
})

export const inserting = (line: number, lines: ReadonlyArray<string>): Edit => ({
  start: line,
  end: line,
  lines,
})

export const removing = ({ start, end }: Lines): Edit => ({ start, end, lines: [] })

const LINE_BREAK = /\r\n?|\n/g
const FINAL_BREAK = /(?:\r\n|[\r\n])$/

/** The offset at which each line starts, including the empty line after a final line break. */
const lineStarts = (text: string): number[] => {
  const starts = [Number(text.startsWith('\ufeff'))]
  for (const { index, 0: lineBreak } of text.matchAll(LINE_BREAK))
    starts.push(index + lineBreak.length)
  return starts
}

/** Applies the edits to a text that ends with a line break. */
const editLines = (text: string, edits: ReadonlyArray<Edit>): string => {
  const starts = lineStarts(text)
  const startOf = (line: number): number => starts[line] ?? text.length
  const breakOf = (line: number): string =>
    FINAL_BREAK.exec(text.substring(startOf(line + 1) - 2, startOf(line + 1)))?.[0] ?? '\n'
  let result = ''
  let next = 0
  for (const { start, end, lines } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    const lineBreak = breakOf(Math.max(end - 1, 0))
    result += text.slice(next, startOf(start)) + lines.map((line) => line + lineBreak).join('')
    next = Math.max(next, startOf(end))
  }
  return result + text.slice(next)
}

/**
 * Applies the edits, whose line numbers all refer to the original text. Only removals may overlap,
 * and insertions at the same line keep their order. A new line gets the line ending of the line
 * that it replaces or follows. If the text has no final line break, neither has the result.
 */
export const applyEdits = (text: string, edits: ReadonlyArray<Edit>): string => {
  if (FINAL_BREAK.test(text.slice(-2))) return editLines(text, edits)
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'))
  const lineBreak = FINAL_BREAK.exec(text.substring(lastBreak - 1, lastBreak + 1))?.[0] ?? '\n'
  return editLines(text + lineBreak, edits).replace(FINAL_BREAK, '')
}
