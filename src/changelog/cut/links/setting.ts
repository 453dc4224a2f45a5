// All that the links of one cut are worked out from.
import { unwrap } from '../../../support/result.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Release } from '../../records/changelog.js'
import { isOneTime, outlineOf } from '../open/open-entry.js'
import type { Plan } from '../plan/plan.js'
import { withoutSlip } from './confirm.js'
import { labelIn, unreleasedLink, type FindDefinition, type LinkedDocument } from './definitions.js'
import { unlessTooLong, type History, type Linked } from './history.js'

/** The link that a one-time entry has already. */
export interface OwnLink {
  readonly url: string
  /** The label under which it is defined, unless it stands in the heading. */
  readonly label: string | undefined
}

export interface LinkSetting {
  /** With every link as the file has it. */
  readonly history: History
  /** The same, without a link that has a slip in it. */
  readonly trusted: History
  readonly find: FindDefinition
  readonly own: OwnLink | undefined
  /** The label under which the link of Unreleased is defined, or would be. */
  readonly unreleasedLabel: string
  /** The link of `[1.x.x]` becomes that of the release, so none is left for Unreleased. */
  readonly takesUnreleased: boolean
  /** The link stays as it is if it belongs to another package. */
  readonly movesUnreleased: boolean
  readonly newest: OutlineEntry | undefined
  /** The line at which the body of the new release ends. */
  readonly bodyEnd: number
  readonly oldestFirst: boolean
}

/** Enough to find the base of a stale link, and few enough to look for each in a URL. */
const MAX_HISTORY = 50

const historyOf = (plan: Plan, find: FindDefinition): History => {
  const { version, previous, earlier, unreleasedUrl } = plan
  const linked = (release: Release): Linked => ({
    version: release.version,
    url: unlessTooLong(unwrap(release.url) ?? find(release.version.original)?.url),
  })
  return {
    version,
    previous: previous && linked(previous),
    earlier: earlier.slice(0, MAX_HISTORY).map(linked),
    unreleasedUrl: unlessTooLong(unreleasedUrl),
  }
}

export const linkSettingFor = (document: LinkedDocument, plan: Plan): LinkSetting => {
  const { find, outline } = document
  const { open, earlier, place, oldestFirst } = plan
  const history = historyOf(plan, find)
  const unreleased = unreleasedLink(document)
  const [url, label] = isOneTime(open)
    ? [
        unwrap(open.entry.url),
        labelIn(outline.blocks.source.line(open.outlined.heading.line), find),
      ]
    : []
  return {
    history,
    trusted: withoutSlip(history),
    find,
    own: url === undefined ? undefined : { url, label },
    unreleasedLabel: unreleased.label,
    takesUnreleased: label === unreleased.label,
    movesUnreleased: unreleased.url === plan.unreleasedUrl,
    newest: earlier[0] && outlineOf(document, earlier[0]),
    bodyEnd: place.kind === 'new' ? place.line : place.outlined.end,
    oldestFirst,
  }
}
