// Changes some lines of a text, and keeps every other character: line ends and byte-order mark too.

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

export const inserting = (line: number, ...lines: string[]): Edit => ({
  start: line,
  end: line,
  lines,
})

const LINE_BREAK = /(\r\n?|\n)/

/** The edits must not overlap, and insertions at one line keep their order. New lines end as the line above them does. */
export const applyEdits = (text: string, edits: ReadonlyArray<Edit>): string => {
  const mark = text.startsWith('\ufeff') ? '\ufeff' : ''
  // Lines stand at the even places, and their breaks at the odd ones.
  const pieces = text.slice(mark.length).split(LINE_BREAK)
  const count = pieces.length
  const fromBottom = [...edits].sort((a, b) => a.start - b.start || a.end - b.end).reverse()
  for (const { start, end, lines } of fromBottom) {
    const lineBreak = pieces[2 * start - 1] ?? pieces[2 * start - 3] ?? pieces[1] ?? '\n'
    const joined = lines.join(lineBreak)
    if (end > start) pieces.splice(2 * start, 2 * (end - start) - 1, joined)
    else if (2 * start < count) pieces.splice(2 * start, 0, joined + lineBreak)
    else pieces.splice(count, 0, lineBreak + joined)
  }
  return mark + pieces.join('')
}
