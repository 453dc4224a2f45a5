// All that the links of one cut are worked out from.
import { unwrap } from '../../../../support/result.js'
import { quote } from '../../../../support/text.js'
import type { OutlineEntry } from '../../../outline/entries.js'
import type { Release } from '../../../records/changelog.js'
import { withoutTypo } from '../../links/confirm.js'
import {
  labelIn,
  unreleasedLink,
  type FindDefinition,
  type LinkedDocument,
} from '../../links/definitions.js'
import { unlessTooLong, type History, type Linked } from '../../links/history.js'
import { bareText } from '../../links/mentions.js'
import { asTagged } from './metadata.js'
import { isOneTime, isReadAsUnreleased, isStanding, outlineOf } from '../../open/open-entry.js'
import type { Plan } from '../../plan/plan.js'

/** The link that a one-time entry has already. */
export interface OwnLink {
  readonly url: string
  /** The label under which it is defined, unless it stands in the heading. */
  readonly label: string | undefined
}

export interface LinkSetting {
  /** With every link as the file has it. */
  readonly history: History
  /** The same, without a link that has a typo in it. */
  readonly trusted: History
  /** Why no link can name the new release, if that is so. */
  readonly whyUntagged: string | undefined
  readonly find: FindDefinition
  readonly own: OwnLink | undefined
  /** The label under which the link of the standing entry or of Unreleased is defined, or would be. */
  readonly unreleasedLabel: string
  /** The label of Unreleased, unless its link is another package's or becomes that of the release. */
  readonly ofUnreleased: ReadonlyArray<string>
  /** The label of another standing entry, if that has a definition. */
  readonly ofStanding: ReadonlyArray<string>
  readonly newest: OutlineEntry | undefined
  /** The line below the heading of the new release, unless the caller's notes stand there. */
  readonly bodyStart: number | undefined
  /** The line at which the body of the new release ends. */
  readonly bodyEnd: number
  readonly oldestFirst: boolean
}

/** Enough to find the base of a stale link, and few enough to look for each in a URL. */
const MAX_HISTORY = 50

const historyOf = (plan: Plan, find: FindDefinition): History => {
  const { version, previous, earlier, unreleasedUrl, registry } = plan
  const linked = (release: Release): Linked => ({
    version: release.version,
    url: unlessTooLong(unwrap(release.url) ?? find(release.version.original)?.url),
  })
  return {
    version,
    previous: previous && linked(previous),
    earlier: earlier.slice(0, MAX_HISTORY).map(linked),
    unreleasedUrl: unlessTooLong(unreleasedUrl),
    registry,
  }
}

/** What would end a URL. How a tag writes a version with a space cannot be known. */
const ENDS_URL = /[\s<>]/

const whyUntagged = (plan: Plan, { version, previous }: History): string | undefined => {
  const own = quote(bareText(plan.version))
  if (ENDS_URL.test(bareText(version))) return `${own} cannot stand in a URL`
  return previous && bareText(previous.version) === bareText(version)
    ? `${own} would have the tag of the release before it`
    : undefined
}

export const linkSettingFor = (document: LinkedDocument, plan: Plan): LinkSetting => {
  const { find, outline } = document
  const { open, earlier, place, oldestFirst, movesUnreleased } = plan
  const history = asTagged(historyOf(plan, find))
  const unreleased = unreleasedLink(document)
  const label =
    open.outlined && labelIn(outline.blocks.source.line(open.outlined.heading.line), find)
  const url = isOneTime(open) ? unwrap(open.entry.url) : undefined
  const isTakenOver = isOneTime(open) && label === unreleased.label
  const ofUnreleased = movesUnreleased && !isTakenOver ? [unreleased.label] : []
  const ofStanding = isStanding(open) && !isReadAsUnreleased(open) && label ? [label] : []
  return {
    history,
    trusted: withoutTypo(history),
    whyUntagged: whyUntagged(plan, history),
    find,
    own: url === undefined ? undefined : { url, label },
    unreleasedLabel: ofStanding[0] ?? unreleased.label,
    ofUnreleased,
    ofStanding,
    newest: earlier[0] && outlineOf(document, earlier[0]),
    bodyStart: plan.notes ? undefined : open.outlined?.heading.end,
    bodyEnd: place.kind === 'new' ? place.line : place.outlined.end,
    oldestFirst,
  }
}
