import type { Env } from 'markdown-it'
import { indexLines } from './lines.js'
import { collectMarks, type Mark } from './marks.js'

/** Lines from `start` up to `end`, counted from 0. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Heading extends Span {
  readonly level: number
  readonly text: string
  /** The outermost list items up to the next heading. */
  readonly items: ReadonlyArray<Span>
}

/** A document, as far as releases care. */
export interface Blocks {
  readonly headings: ReadonlyArray<Heading>
  /** Where the closing link definitions start, or else the number of lines. */
  readonly end: number
  /** The start of a fence or comment that is never closed. */
  readonly unclosed: number | undefined
  /** The URL of each link definition, by its normalized label. */
  readonly links: ReadonlyMap<string, string>
  readonly slice: (start: number, end: number) => string
}

type Slice = Blocks['slice']

/** YAML or TOML between two rules at the very top. A rule followed by Markdown is none. */
const frontMatterHeight = (slice: Slice, lineCount: number): number => {
  if (!/^(?:---|\+\+\+)\s*$/.test(slice(0, 1))) return 0
  let hasKey = false
  for (let line = 1; line < lineCount; line++) {
    const text = slice(line, line + 1)
    if (/^(?:---|\+\+\+|\.\.\.)\s*$/.test(text)) return hasKey ? line + 1 : 0
    hasKey ||= /^[\w"'-]+ ?[:=]/.test(text)
    if (text.startsWith('##') || (!hasKey && !/^(?:#|\s*$)/.test(text))) return 0
  }
  return 0
}

/** Where the link definitions at the end begin. Comments may stand among them. */
const closingDefinitions = (
  marks: ReadonlyArray<Mark>,
  slice: Slice,
  lineCount: number,
): number => {
  let end = lineCount
  for (const { type, map } of [...marks].reverse()) {
    const between = slice(map[1], end).trim()
    const isComment = between.startsWith('<!--') && between.indexOf('-->') === between.length - 3
    if (type !== 'reference_definition' || (between !== '' && !isComment)) break
    end = map[0]
  }
  return end
}

const isUnclosed = ({ type, map, markup }: Mark, slice: Slice): boolean =>
  type === 'unclosed' ||
  (type === 'fence' &&
    (map[1] - map[0] < 2 ||
      !slice(map[1] - 1, map[1])
        .trim()
        .startsWith(markup)))

/** With `datedLines`, a plain line that holds a version and a date counts as a heading. */
export const readBlocks = (text: string, datedLines: boolean): Blocks => {
  const source = (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\ufeff/, '')
  const env: Env = { datedLines }
  const state = indexLines(source, env)
  const { bMarks, lineMax } = state
  const slice: Slice = (start, end) => source.slice(bMarks[start] ?? source.length, bMarks[end])
  const marks = collectMarks(state, frontMatterHeight(slice, lineMax))

  const headings: Heading[] = []
  let items: Span[] = []
  marks.forEach(({ type, tag, map: { 0: start, 1: end } }, index) => {
    if (type === 'list_item_open') items.push({ start, end })
    if (type !== 'heading_open') return
    items = []
    headings.push({
      start,
      end,
      level: Number(tag.charAt(1)),
      text: marks[index + 1]?.content ?? '',
      items,
    })
  })
  const last = marks.at(-1)
  return {
    headings,
    end: closingDefinitions(marks, slice, lineMax),
    unclosed: last && isUnclosed(last, slice) ? last.map[0] : undefined,
    links: new Map(Object.entries(env.references ?? {}).map(([label, { href }]) => [label, href])),
    slice,
  }
}
