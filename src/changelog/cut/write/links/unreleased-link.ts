// The link of Unreleased starts at the new release from now on, or goes with its section.
import { replacing } from '../../edits.js'
import { reopenedUrl } from '../../links/open-url.js'
import { combined, editing, written, type Rewrite, type Written } from '../../written.js'
import { moveDefinition, moveLink, rewriteLinks } from './move.js'
import type { LinkSetting } from './setting.js'

/** Moves the definitions on. `rename` changes the words of a label. */
export const reopenDefinitions = (
  setting: LinkSetting,
  rename = (label: string): string => label,
): Rewrite =>
  combined(
    [...setting.ofUnreleased, ...setting.ofStanding].map((label) =>
      moveDefinition(label, (url) => reopenedUrl(url, setting.trusted), setting, rename(label)),
    ),
  )

/** The line of a standing heading, with any link that stands in it moved on. */
export const reopenLine = (line: string, setting: LinkSetting): Written<string> =>
  rewriteLinks(line, (link) =>
    link.url === undefined
      ? written(link.whole)
      : moveLink(link, (url) => reopenedUrl(url, setting.trusted), setting),
  )

export const removeDefinitions = (labels: ReadonlyArray<string>, { find }: LinkSetting): Rewrite =>
  editing(...labels.flatMap((label) => find(label) ?? []).map(({ line }) => replacing(line)))
