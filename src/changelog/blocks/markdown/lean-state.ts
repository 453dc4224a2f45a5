// The one file that leans on markdown-it's internals, and the reason that its version is pinned.
// It makes five tokens for each list item, and 16 MiB hold four million items: gigabytes of tokens.
// So its state gets a `push` that keeps only what we read, and a `getLines` that copies no text.
import type { Env, StateBlock, Token } from 'markdown-it'
import { markdown } from './parser.js'

/** The fields of a token that block rules set and we read. */
export interface Mark {
  readonly type: string
  readonly map: readonly [number, number]
  readonly markup: string
}

const KEPT_OUTSIDE_LISTS = ['reference_definition', 'fence', 'hidden', 'unclosed']

const TAB_WIDTH = 4

/**
 * The state with the tables of lines that markdown-it would make: each line's start and end, and its
 * indentation in characters and in columns. Its own way looks at every character, which is slow.
 */
export const stateFor = (text: string, env: Env): StateBlock => {
  const state: StateBlock = new markdown.block.State('', markdown, env, [])
  const [bMarks, eMarks, tShift, sCount]: [number[], number[], number[], number[]] = [
    [],
    [],
    [],
    [],
  ]
  const addLine = (start: number, end: number, first: number, columns: number): void => {
    bMarks.push(start)
    eMarks.push(end)
    tShift.push(first - start)
    sCount.push(columns)
  }
  for (let start = 0; ;) {
    let first = start
    let columns = 0
    for (; text[first] === ' ' || text[first] === '\t'; first++)
      columns += text[first] === ' ' ? 1 : TAB_WIDTH - (columns % TAB_WIDTH)
    if (first >= text.length) break
    const lineBreak = text.indexOf('\n', first)
    const end = lineBreak < 0 ? text.length : lineBreak
    addLine(start, end, first, columns)
    start = end + 1
  }
  // An empty line closes the tables.
  addLine(text.length, text.length, text.length, 0)
  const bsCount = new Array<number>(bMarks.length).fill(0)
  const lineMax = bMarks.length - 1
  return Object.assign(state, { src: text, bMarks, eMarks, tShift, sCount, bsCount, lineMax })
}

/** Runs the block rules from `firstLine`, and hands over the outermost items and the blocks above. */
export const tokenize = (
  text: string,
  env: Env,
  firstLine: number,
  keep: (mark: Mark) => void,
): void => {
  const state = stateFor(text, env)
  const scrap: Mark = { type: '', map: [0, 0], markup: '' }
  state.getLines = () => ''
  state.push = (type, _, nesting) => {
    const isKept =
      type === 'list_item_open'
        ? state.level === 1
        : state.level === 0 && KEPT_OUTSIDE_LISTS.includes(type)
    state.level += nesting
    const mark: Mark = isKept ? { type, map: [0, 0], markup: '' } : scrap
    if (isKept) keep(mark)
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- block rules only set fields
    return mark as Token
  }
  markdown.block.tokenize(state, firstLine, state.lineMax)
}
