import type { Env, StateBlock } from 'markdown-it'
import { markdown } from './markdown.js'

/**
 * The state of markdown-it for a text with `\n` line breaks. Its constructor fills the same tables,
 * but visits every character to do so, which is a tenth of the time of a parse.
 */
export const indexLines = (source: string, env: Env): StateBlock => {
  const state = new markdown.block.State('', markdown, env, [])
  const { bMarks, eMarks, tShift, sCount, bsCount } = state
  const addLine = (line: number, start: number, end: number): void => {
    let position = start
    let column = 0
    for (; position < end; position++) {
      const character = source.charAt(position)
      if (character !== ' ' && character !== '\t') break
      column += character === ' ' ? 1 : 4 - (column % 4)
    }
    bMarks[line] = start
    eMarks[line] = end
    tShift[line] = position - start
    sCount[line] = column
    bsCount[line] = 0
  }

  let line = 0
  for (let start = 0; start < source.length; line++) {
    const lineBreak = source.indexOf('\n', start)
    const end = lineBreak < 0 ? source.length : lineBreak
    addLine(line, start, end)
    start = end + 1
  }
  // The rules may look at one empty line past the last.
  addLine(line, source.length, source.length)
  state.src = source
  state.lineMax = line
  return state
}
