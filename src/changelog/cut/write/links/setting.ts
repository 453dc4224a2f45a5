// Gathers everything that is needed to write the links of one cut.
//
// "The entry" is the entry that becomes the release. A standing entry, such as Unreleased or
// `Soon`, keeps its heading for the next release. A one-time entry, such as `1.2 (TBD)`, does not.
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
  /** The label of the link's definition, or `undefined` for an inline link. */
  readonly label: string | undefined
}

export interface LinkSetting {
  /** The new version and the earlier releases, with their links as the file has them. */
  readonly history: History
  /** `history` without the newest release's link, if the other links show a typo in that link. */
  readonly trusted: History
  /** The reason why no URL can name the git tag of the new release, if none can. */
  readonly whyUntagged: string | undefined
  readonly find: FindDefinition
  readonly own: OwnLink | undefined
  /**
   * The definition label for the link of the standing entry, or else of Unreleased. The label need
   * not be defined.
   */
  readonly unreleasedLabel: string
  /**
   * The definition label of Unreleased, as a list of one. The list is empty if Unreleased has no
   * link, or if its link is another package's or becomes the link of the release.
   */
  readonly ofUnreleased: ReadonlyArray<string>
  /** The definition label of any other standing entry, as a list of at most one. */
  readonly ofStanding: ReadonlyArray<string>
  /** The newest published release. */
  readonly newest: OutlineEntry | undefined
  /** The line below the entry's heading, or `undefined` if the caller's notes go there. */
  readonly bodyStart: number | undefined
  /** The line at which the body of the new release ends. */
  readonly bodyEnd: number
  readonly oldestFirst: boolean
}

/**
 * How many earlier releases are considered. It is enough to find the release at which an outdated
 * link starts, and few enough to search a URL for each of their versions.
 */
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

/** Characters that would end a URL. How a git tag spells a version with a space cannot be known. */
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
