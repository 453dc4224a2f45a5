// Changes the URL of a link that the document has, in its heading or in its definition.
import { quote } from '../../../../support/text.js'
import { replacing } from '../../edits.js'
import { linksIn, replaceLinks, type FoundLink } from '../../links/heading-links.js'
import { unlessTooLong } from '../../links/history.js'
import { combined, editing, failing, written, type Rewrite, type Written } from '../../written.js'
import type { LinkSetting } from './setting.js'

/** Gives the new URL, or nothing if that cannot be told. */
export type Move = (url: string) => string | undefined

/** A link that cannot be moved stays, with a warning. */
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

/** Gives the link as it is then written in its heading. */
export const moveLink = (link: FoundLink, move: Move, setting: LinkSetting): Written<string> => {
  if (link.url === undefined) return written(link.whole, moveDefinition(link.label, move, setting))
  const url = movedUrl(link.url, move, setting)
  const whole = link.whole.replace(link.url, () => url.value)
  return written(whole, url)
}

/** `replaceLinks`, where a link may need more than its own text. */
export const rewriteLinks = (
  line: string,
  change: (link: FoundLink) => Written<string>,
): Written<string> => {
  const changes = new Map(linksIn(line).map((link) => [link.start, change(link)]))
  const value = replaceLinks(line, ({ start }) => changes.get(start)?.value ?? '')
  return written(value, combined([...changes.values()]))
}
