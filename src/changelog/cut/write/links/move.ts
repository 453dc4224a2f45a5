// Changes ("moves") the URL of an existing link, either inline in a heading or in its definition.
import { quote } from '../../../../support/text.js'
import { replacing } from '../../edits.js'
import { linksIn, replaceLinks, type FoundLink } from '../../links/heading-links.js'
import { unlessTooLong } from '../../links/history.js'
import { combined, editing, failing, written, type Rewrite, type Written } from '../../written.js'
import type { LinkSetting } from './setting.js'

/** Maps an old URL to the new URL, or to `undefined` if the new one cannot be worked out. */
export type Move = (url: string) => string | undefined

/** The new URL. If it cannot be worked out, the old URL stays and the caller gets a warning. */
const movedUrl = (old: string, move: Move, { whyUntagged }: LinkSetting): Written<string> => {
  const url = unlessTooLong(old) && move(old)
  if (url !== undefined && (url === old || whyUntagged === undefined)) return written(url)
  const problem = `The link ${quote(old)} could not be updated for the new release. Check it by hand.`
  return written(old, failing(problem))
}

export const moveDefinition = (
  label: string,
  move: Move,
  setting: LinkSetting,
  newLabel = label,
): Rewrite => {
  const definition = setting.find(label)
  if (!definition) return editing()
  const url = movedUrl(definition.url, move, setting)
  const line = definition.write(url.value, newLabel === label ? undefined : newLabel)
  return combined([url, editing(replacing(definition.line, line))])
}

/**
 * Moves a link, and returns its new source text. For a reference link, the text stays the same and
 * the definition is edited.
 */
export const moveLink = (link: FoundLink, move: Move, setting: LinkSetting): Written<string> => {
  if (link.url === undefined) return written(link.whole, moveDefinition(link.label, move, setting))
  const url = movedUrl(link.url, move, setting)
  const whole = link.whole.replace(link.url, () => url.value)
  return written(whole, url)
}

/** Like `replaceLinks`, but also collects the edits and warnings that each change produces. */
export const rewriteLinks = (
  line: string,
  change: (link: FoundLink) => Written<string>,
): Written<string> => {
  const changes = new Map(linksIn(line).map((link) => [link.start, change(link)]))
  const value = replaceLinks(line, ({ start }) => changes.get(start)?.value ?? '')
  return written(value, combined([...changes.values()]))
}
