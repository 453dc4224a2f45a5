import markdownIt, { type MarkdownIt } from 'markdown-it'
import { isSafeUrl } from '../../safe-url.js'
import * as rules from './rules.js'

/**
 * Adapts markdown-it to changelogs, which often do not follow CommonMark. A strict parser would
 * read many of their headings and bullets as code or as part of a paragraph.
 */
const changelogPlugin = (parser: MarkdownIt): void => {
  const { ruler } = parser.block
  const paragraph = ruler.getRules('').at(-1)
  ruler.before('code', 'too_deep', rules.tooDeep)
  if (paragraph) ruler.before('code', 'item_text', rules.itemText(paragraph))
  ruler.before('code', 'listing', rules.listing)
  ruler.before('code', 'any_heading', rules.heading)
  ruler.before('code', 'indented_list', rules.indentedList)
  ruler.before('code', 'indented_text', rules.indentedText)
  // Outside lists, the next two rules take precedence over `html_block`, which would swallow
  // everything up to the next blank line.
  ruler.before('html_block', 'hidden_html', rules.hiddenHtml)
  ruler.before('html_block', 'text_line', rules.textLine)
  ruler.push('end_of_item', rules.endOfItem, { alt: ['paragraph'] })
  // A quote never holds a release or a change, so it is read as plain text. `lheading` is not
  // needed, because `any_heading` finds the underlined headings.
  ruler.disable(['blockquote', 'lheading'])
  parser.normalizeLink = (url) => url
  parser.validateLink = isSafeUrl
}

export const markdown: MarkdownIt = /* @__PURE__ */ (() =>
  markdownIt('commonmark', { maxNesting: 100 }).use(changelogPlugin))()
