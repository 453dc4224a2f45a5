import type { Env } from 'markdown-it'
import { MAX_HEADINGS, type Blocks, type HeadingBlock, type Hidden, type Lines } from './blocks.js'
import { withMarkdownBullets } from './bullets.js'
import type { Markup } from './forms/form.js'
import { levelCounter } from './forms/forms.js'
import { tokenize, type Mark } from './markdown/lean-state.js'
import type { Context } from './markdown/rules.js'
import { isBlank, isComment, type Source } from './source.js'

const FRONT_MATTER_START = /^(?:---|\+\+\+)\s*$/
const FRONT_MATTER_END = /^(?:---|\+\+\+|\.\.\.)\s*$/
const KEY = /^[\w"'-]+ ?[:=]/
const COMMENT_OR_BLANK = /^(?:#|\s*$)/

/** The lines of YAML or TOML between two rules at the very top. A rule followed by Markdown has none. */
const frontMatterHeight = (source: Source): number => {
  if (!FRONT_MATTER_START.test(source.line(0))) return 0
  let hasKey = false
  for (let line = 1; line < source.lineCount; line++) {
    const text = source.line(line)
    if (FRONT_MATTER_END.test(text)) return hasKey ? line + 1 : 0
    hasKey ||= KEY.test(text)
    if (text.startsWith('##') || (!hasKey && !COMMENT_OR_BLANK.test(text))) return 0
  }
  return 0
}

/** reStructuredText's link target: `.. _name: https://…` */
const LINK_TARGET = /^\.\. _[^:]+: +\S+\s*$/

/** Where the link definitions at the end begin. Comments may stand among them. */
const closingDefinitions = (definitions: ReadonlyArray<Lines>, source: Source): number => {
  let end = source.lineCount
  while (end > 0 && (isBlank(source.line(end - 1)) || LINK_TARGET.test(source.line(end - 1)))) end--
  for (const definition of [...definitions].reverse()) {
    const between = source.slice(definition.end, end).trim()
    if (between !== '' && !isComment(between)) break
    end = definition.start
  }
  return end
}

const isUnclosed = ({ type, map: [start, end], markup }: Mark, source: Source): boolean =>
  type === 'unclosed' ||
  (type === 'fence' &&
    end >= source.lineCount &&
    (end - start < 2 ||
      !source
        .line(end - 1)
        .trim()
        .startsWith(markup)))

/** The text for markdown-it. A promoted line becomes a hash, which ends any list around it. */
const markdownOf = (source: Source, promoted: Context['promoted']): string => {
  const pieces: string[] = []
  let next = 0
  for (const line of promoted.keys()) {
    pieces.push(source.slice(next, line))
    next = line + 1
  }
  pieces.push(source.slice(next, source.lineCount))
  return withMarkdownBullets(pieces.join('#\n'))
}

/**
 * Finds the headings and lists, up to the first heading past the limit. `promoted` has loose lines
 * that are to be headings, from the top down.
 */
export const readBlocks = (source: Source, promoted: Context['promoted'] = new Map()): Blocks => {
  const firstLine = frontMatterHeight(source)
  const headings: HeadingBlock[] = []
  const hidden: Hidden[] = [{ start: 0, end: firstLine, isCode: false }]
  const definitions: Lines[] = []
  const levelOf = levelCounter()
  let items: Lines[] = []
  let open: Mark | undefined

  // A block knows its end only once the next has begun.
  const close = (next?: Mark): void => {
    if (open) {
      const [start, end] = open.map
      if (open.type === 'list_item_open') items.push({ start, end })
      else if (open.type === 'reference_definition') definitions.push({ start, end })
      else hidden.push({ start, end, isCode: open.type === 'fence' })
    }
    open = next
  }
  const addHeading = (start: number, markup: Markup): boolean => {
    const { text, height, signature } = markup
    close()
    items = []
    const line = height === 3 ? start + 1 : start
    const level = levelOf(markup)
    headings.push({ start, end: start + height, line, level, text: text.trim(), signature, items })
    return headings.length <= MAX_HEADINGS
  }

  const env: Env & Context = { source, promoted, addHeading }
  tokenize(markdownOf(source, promoted), env, firstLine, close)
  const unclosed = open && isUnclosed(open, source) ? open.map[0] : undefined
  close()
  return {
    source,
    headings,
    hidden,
    end: closingDefinitions(definitions, source),
    unclosed,
    links: new Map(Object.entries(env.references ?? {}).map(([label, { href }]) => [label, href])),
  }
}
