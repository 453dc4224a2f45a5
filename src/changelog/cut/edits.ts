// Changes some lines of a text, and keeps every other character: line ends and byte-order mark too.
import type { Lines } from '../blocks/blocks.js'

/** Puts `lines` in place of those from `start` up to `end`, counted from 0. */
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

/** Where each line starts, and after the last line break. */
const lineStarts = (text: string): number[] => {
  const starts = [Number(text.startsWith('\ufeff'))]
  for (const { index, 0: lineBreak } of text.matchAll(LINE_BREAK))
    starts.push(index + lineBreak.length)
  return starts
}

/** For a text in which every line has its break. */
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
 * Only removals may overlap, and insertions at one line keep their order. New lines end as the line
 * that they replace or follow does. A text that ends without a line break still does.
 */
export const applyEdits = (text: string, edits: ReadonlyArray<Edit>): string => {
  if (FINAL_BREAK.test(text.slice(-2))) return editLines(text, edits)
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'))
  const lineBreak = FINAL_BREAK.exec(text.substring(lastBreak - 1, lastBreak + 1))?.[0] ?? '\n'
  return editLines(text + lineBreak, edits).replace(FINAL_BREAK, '')
}
