// Runs markdown-it's block parser with little memory. This file relies on markdown-it's internals,
// and is the reason why that package's version is pinned. markdown-it makes five tokens for each
// list item, and 16 MiB can hold four million items, which would take gigabytes. So the parser's
// state gets a `push` that keeps only the tokens we read, and a `getLines` that copies no text.
import type { Env, StateBlock, Token } from 'markdown-it'
import { markdown } from './parser.js'

/** A cut-down markdown-it token, with only the fields that we read. */
export interface Mark {
  readonly type: string
  readonly map: readonly [number, number]
  readonly markup: string
}

const KEPT_OUTSIDE_LISTS = ['reference_definition', 'fence', 'hidden', 'unclosed']

const TAB_WIDTH = 4

/**
 * Builds markdown-it's parser state with its line tables: each line's start and end, and its
 * indentation in characters and in columns. markdown-it's constructor builds the same tables, but
 * is slow because it looks at every character.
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
  // markdown-it expects an extra empty line at the end of the tables.
  addLine(text.length, text.length, text.length, 0)
  const bsCount = new Array<number>(bMarks.length).fill(0)
  const lineMax = bMarks.length - 1
  return Object.assign(state, { src: text, bMarks, eMarks, tShift, sCount, bsCount, lineMax })
}

/**
 * Runs the block rules from `firstLine`. It calls `keep` for each outermost list item, and for each
 * link definition, code block and hidden block outside a list.
 */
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
