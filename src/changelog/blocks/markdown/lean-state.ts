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

/** Runs the block rules from `firstLine`, and hands over the outermost items and the blocks above. */
export const tokenize = (
  text: string,
  env: Env,
  firstLine: number,
  keep: (mark: Mark) => void,
): void => {
  const state: StateBlock = new markdown.block.State(text, markdown, env, [])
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
