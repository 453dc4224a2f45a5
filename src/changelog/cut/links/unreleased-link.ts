// The link of Unreleased starts at the new release from now on, or goes with its section.
import { replacing } from '../edits.js'
import { editing, written, type Rewrite, type Written } from '../written.js'
import { moveDefinition, moveLink, rewriteLinks, type Move } from './move.js'
import { reopenedUrl } from './open-url.js'
import type { LinkSetting } from './setting.js'

/** The line of a standing heading, with its link moved on. `rename` changes its words. */
export const reopenLinks = (
  line: string,
  setting: LinkSetting,
  rename = (text: string): string => text,
): Written<string> => {
  const { unreleasedLabel: label, movesUnreleased, takesUnreleased, trusted } = setting
  const move: Move = (url) => (movesUnreleased ? reopenedUrl(url, trusted) : url)
  const ofDefinition = takesUnreleased
    ? editing()
    : moveDefinition(label, move, setting, rename(label))
  const ofLine = rewriteLinks(rename(line), (link) =>
    link.url === undefined ? written(link.whole) : moveLink(link, move, setting),
  )
  return written(ofLine.value, ofDefinition, ofLine)
}

export const removeUnreleasedDefinition = (setting: LinkSetting): Rewrite => {
  const { find, unreleasedLabel, movesUnreleased, takesUnreleased } = setting
  const definition = movesUnreleased && !takesUnreleased ? find(unreleasedLabel) : undefined
  return definition ? editing(replacing(definition.line)) : editing()
}
