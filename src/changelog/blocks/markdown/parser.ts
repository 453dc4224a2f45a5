import markdownIt, { type MarkdownIt } from 'markdown-it'
import { isSafeUrl } from '../../safe-url.js'
import * as rules from './rules.js'

/** Changelogs are older and looser than CommonMark, which would swallow many a heading and bullet. */
const changelogPlugin = (parser: MarkdownIt): void => {
  const { ruler } = parser.block
  const paragraph = ruler.getRules('').at(-1)
  ruler.before('code', 'too_deep', rules.tooDeep)
  if (paragraph) ruler.before('code', 'item_text', rules.itemText(paragraph))
  ruler.before('code', 'listing', rules.listing)
  ruler.before('code', 'any_heading', rules.heading)
  ruler.before('code', 'indented_list', rules.indentedList)
  ruler.before('code', 'indented_text', rules.indentedText)
  // Outside lists these two come before `html_block`, which would run on to the next blank line.
  ruler.before('html_block', 'hidden_html', rules.hiddenHtml)
  ruler.before('html_block', 'text_line', rules.textLine)
  ruler.push('end_of_item', rules.endOfItem, { alt: ['paragraph'] })
  // Nothing within a quote is a release or a change, so a quote may as well be text.
  ruler.disable(['blockquote', 'lheading'])
  parser.normalizeLink = (url) => url
  parser.validateLink = isSafeUrl
}

export const markdown: MarkdownIt = /* @__PURE__ */ (() =>
  markdownIt('commonmark', { maxNesting: 100 }).use(changelogPlugin))()
