import type { Env } from 'markdown-it'
import { MAX_HEADINGS, type Blocks, type Heading, type Span } from './blocks.js'
import { withMarkdownBullets } from './bullets.js'
import type { Title } from './forms/form.js'
import { levelCounter } from './forms/titles.js'
import { frontMatterHeight } from './front-matter.js'
import { tokenize, type Mark } from './markdown/lean-state.js'
import type { Context } from './markdown/rules.js'
import type { Source } from './source.js'

/** Where the link definitions at the end begin. Comments may stand among them. */
const closingDefinitions = (marks: ReadonlyArray<Mark>, source: Source): number => {
  let end = source.lineCount
  for (const { map } of marks.filter(({ type }) => type === 'reference_definition').reverse()) {
    const between = source.slice(map[1], end).trim()
    const isComment = between.startsWith('<!--') && between.indexOf('-->') === between.length - 3
    if (between !== '' && !isComment) break
    end = map[0]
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
  let text = ''
  let next = 0
  for (const line of [...promoted.keys()].sort((a, b) => a - b)) {
    text += `${source.slice(next, line)}#\n`
    next = line + 1
  }
  return withMarkdownBullets(text + source.slice(next, source.lineCount))
}

/** Finds the headings and lists, up to the first heading past the limit. */
export const readBlocks = (source: Source, promoted: Context['promoted'] = new Map()): Blocks => {
  const headings: Heading[] = []
  const marks: Mark[] = []
  const levelOf = levelCounter()
  let items: Span[] = []
  let openItem: Mark | undefined

  // An item knows its end only once the next block has begun.
  const closeItem = (): void => {
    if (openItem) items.push({ start: openItem.map[0], end: openItem.map[1] })
    openItem = undefined
  }
  const addHeading = (start: number, title: Title): boolean => {
    const { text, height, signature } = title
    closeItem()
    items = []
    const line = height === 3 ? start + 1 : start
    const level = levelOf(title)
    headings.push({ start, end: start + height, line, level, text: text.trim(), signature, items })
    return headings.length <= MAX_HEADINGS
  }

  const env: Env & Context = { source, promoted, addHeading }
  const firstLine = frontMatterHeight(source)
  tokenize(markdownOf(source, promoted), env, firstLine, (mark) => {
    closeItem()
    if (mark.type === 'list_item_open') openItem = mark
    else marks.push(mark)
  })
  closeItem()

  const hidden = marks
    .filter(({ type }) => type !== 'reference_definition')
    .map(({ type, map: [start, end] }) => ({ start, end, isCode: type === 'fence' }))
  const last = marks.at(-1)
  return {
    source,
    headings,
    hidden: [{ start: 0, end: firstLine, isCode: false }, ...hidden],
    end: closingDefinitions(marks, source),
    unclosed: last && isUnclosed(last, source) ? last.map[0] : undefined,
    links: new Map(Object.entries(env.references ?? {}).map(([label, { href }]) => [label, href])),
  }
}
