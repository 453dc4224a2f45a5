// Updates the link of Unreleased to start at the new release, so that `v1.1...HEAD` becomes
// `v1.2...HEAD`, or removes the link's definition along with the section.
import { replacing } from '../../edits.js'
import { reopenedUrl } from '../../links/open-url.js'
import { combined, editing, written, type Rewrite, type Written } from '../../written.js'
import { moveDefinition, moveLink, rewriteLinks } from './move.js'
import type { LinkSetting } from './setting.js'

/**
 * Updates the link definitions of Unreleased and of any heading that serves the same purpose, such
 * as `Soon`. `rename` gives each definition's new label.
 */
export const reopenDefinitions = (
  setting: LinkSetting,
  rename = (label: string): string => label,
): Rewrite =>
  combined(
    [...setting.ofUnreleased, ...setting.ofStanding].map((label) =>
      moveDefinition(label, (url) => reopenedUrl(url, setting.trusted), setting, rename(label)),
    ),
  )

/** The line of a heading such as Unreleased, with each inline link starting at the new release. */
export const reopenLine = (line: string, setting: LinkSetting): Written<string> =>
  rewriteLinks(line, (link) =>
    link.url === undefined
      ? written(link.whole)
      : moveLink(link, (url) => reopenedUrl(url, setting.trusted), setting),
  )

export const removeDefinitions = (labels: ReadonlyArray<string>, { find }: LinkSetting): Rewrite =>
  editing(...labels.flatMap((label) => find(label) ?? []).map(({ line }) => replacing(line)))
