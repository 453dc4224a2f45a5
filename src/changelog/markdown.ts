import markdownIt, { type MarkdownIt } from 'markdown-it'
import {
  endOfItem,
  hiddenHtml,
  indentedList,
  looseHeading,
  shortItem,
  textLine,
  tooDeep,
} from './block-rules.js'

const configure = (): MarkdownIt => {
  const parser = markdownIt('commonmark', { maxNesting: 100 })
  const { ruler } = parser.block
  ruler.before('code', 'short_item', shortItem)
  ruler.before('code', 'too_deep', tooDeep)
  ruler.before('code', 'indented_list', indentedList)
  // Outside lists these three come before `html_block`, which would run on to the next blank line.
  ruler.before('html_block', 'loose_heading', looseHeading)
  ruler.before('html_block', 'hidden_html', hiddenHtml)
  ruler.before('html_block', 'text_line', textLine)
  ruler.push('end_of_item', endOfItem, { alt: ['paragraph'] })
  // Nothing within a quote is a release or a change, so a quote may as well be text.
  ruler.disable(['blockquote', 'lheading'])
  parser.normalizeLink = (url) => url
  return parser
}

export const markdown: MarkdownIt = /* @__PURE__ */ configure()
