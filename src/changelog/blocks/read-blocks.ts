// Runs markdown-it over a changelog, and collects its headings, list items, link definitions and
// hidden blocks, such as code and comments.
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

/**
 * The number of lines of front matter: YAML or TOML between `---` or `+++` lines at the very top.
 * It is 0 if there is none, as when the first line is a horizontal rule above ordinary Markdown.
 */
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

/**
 * The line where the link definitions at the end of the file start, or else where the text ends.
 * HTML comments may be mixed in with the definitions.
 */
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

/**
 * The text to give to markdown-it. Each `promoted` line (a plain line that is to be read as a
 * heading) is replaced with `#`, so that it ends any list around it.
 */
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
 * Finds the headings and lists, and stops at the first heading beyond `MAX_HEADINGS`. `promoted`
 * holds the lines without heading markup that must be read as headings, in ascending order.
 */
export const readBlocks = (source: Source, promoted: Context['promoted'] = new Map()): Blocks => {
  const firstLine = frontMatterHeight(source)
  const headings: HeadingBlock[] = []
  const hidden: Hidden[] = [{ start: 0, end: firstLine, isCode: false }]
  const definitions: Lines[] = []
  const levelOf = levelCounter()
  let items: Lines[] = []
  let open: Mark | undefined

  // markdown-it sets a block's end only later, so each block is stored when the next one begins.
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
