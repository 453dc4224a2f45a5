// Real tokens, five for each list item, would take most of the time and memory of a parse.
import type { StateBlock, Token } from 'markdown-it'
import { isTopLevel } from './block-rules.js'

/** The fields of a token that block rules set and we read. */
export interface Mark {
  readonly type: string
  readonly tag: string
  readonly map: readonly [number, number]
  readonly content: string
  readonly markup: string
}

interface Collector extends StateBlock {
  marks: Mark[]
  /** Takes what the rules write to all other tokens. */
  scrap: Mark
  headingCount: number
}

/** A heading takes over a kilobyte to read, and 16 MiB could hold eight million. */
export const MAX_HEADINGS = 1_000_000

const NO_LINES = [0, 0] as const

/** With every field that the rules set, all marks have one shape, which keeps those rules fast. */
const makeMark = (type: string, tag: string): Mark => {
  const mark = {
    type,
    tag,
    map: NO_LINES,
    content: '',
    markup: '',
    info: '',
    children: null,
    attrs: null,
    meta: null,
    hidden: false,
  }
  return mark
}

const isKept = (state: Collector, type: string): boolean => {
  if (state.level === 1) return type === 'list_item_open' || type === 'inline'
  return (
    isTopLevel(state) &&
    (type === 'heading_open' ||
      type === 'reference_definition' ||
      type === 'fence' ||
      type === 'unclosed')
  )
}

function pushMark(this: Collector, type: string, tag: string, nesting: number): Token {
  let mark = this.scrap
  if (isKept(this, type)) {
    mark = makeMark(type, tag)
    this.marks.push(mark)
    if (type === 'heading_open' && ++this.headingCount > MAX_HEADINGS) this.line = this.lineMax
  }
  this.level += nesting
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- block rules only set fields
  return mark as Token
}

/** Rules call `getLines` for the content of paragraphs and code, which we slice from the source. */
const noContent = (): string => ''

/**
 * Runs the block rules, and keeps a mark for each block outside lists and each outermost item, up
 * to the first heading past the limit.
 */
export const collectMarks = (state: StateBlock, firstLine: number): Mark[] => {
  const marks: Mark[] = []
  Object.assign(state, {
    marks,
    scrap: makeMark('', ''),
    headingCount: 0,
    push: pushMark,
    getLines: noContent,
  })
  state.md.block.tokenize(state, firstLine, state.lineMax)
  return marks
}
