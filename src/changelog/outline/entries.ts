// Groups the headings into entries from the top down, until a heading ends the list of releases.
import { emptyList } from '../../support/list.js'
import type { Blocks } from '../blocks/blocks.js'
import { isRelease, type Heading, type VersionHeading } from '../heading/heading.js'
import { bodyEndIn } from './body-end.js'
import { neighboursAmong } from './neighbours.js'
import { roleOfStray } from './stray.js'

/** A release or the Unreleased section, before its body is read. */
export interface OutlineEntry<H extends Heading = Heading> {
  readonly heading: H
  /** Empty ones too. */
  readonly subheadings: ReadonlyArray<Heading>
  /** The line at which its body ends, from 0. */
  readonly end: number
}

/** Whether a line, from 0, lies in the body of an entry. */
export const isInBody = (line: number, { heading, end }: OutlineEntry): boolean =>
  line >= heading.end && line < end

export interface Entries {
  readonly releases: ReadonlyArray<OutlineEntry<VersionHeading>>
  readonly unreleased: OutlineEntry | undefined
  /** A second Unreleased, and the headings that stand in the place of a release without a version. */
  readonly misplaced: ReadonlyArray<Heading>
  /** The heading that ends the list, such as `Licence`. */
  readonly listEnd: Heading | undefined
}

/**
 * The headings of the role `other` whose next shallower heading is a release. A file with mixed
 * levels may start with a patch release, whose subheadings are on its own level.
 */
const aboveShallowerReleases = (headings: ReadonlyArray<Heading>): Set<Heading> => {
  const found = new Set<Heading>()
  const isReleaseByLevel = new Array<boolean>(7).fill(false)
  for (const heading of [...headings].reverse()) {
    if (heading.role === 'other' && isReleaseByLevel[heading.level]) found.add(heading)
    isReleaseByLevel.fill(heading.role === 'release', heading.level + 1)
  }
  return found
}

/** With `allLists`, a heading that would end the list only closes it, and the next release opens one. */
export const groupEntries = (
  headings: ReadonlyArray<Heading>,
  blocks: Blocks,
  allLists: boolean,
): Entries => {
  const neighboursAt = neighboursAmong(headings.filter(isRelease))
  const aboveShallower = aboveShallowerReleases(headings)
  const firstLevel = headings.find(isRelease)?.level ?? Infinity
  const bodyEnd = bodyEndIn(blocks)
  const releases: Array<OutlineEntry<VersionHeading>> = []
  const misplaced: Heading[] = []
  let unreleased: OutlineEntry | undefined
  /** The level of the shallowest release, while a list is open. */
  let listLevel: number | undefined
  /** The heading of the entry that is open, and where the next heading stands in `headings`. */
  let open: { readonly heading: Heading; readonly next: number } | undefined

  const closeEntry = (index: number): void => {
    if (!open) return
    const { heading, next } = open
    const subheadings = index > next ? headings.slice(next, index) : emptyList
    const end = bodyEnd(heading, subheadings.at(-1) ?? heading, headings[index])
    if (isRelease(heading)) releases.push({ heading, subheadings, end })
    else unreleased = { heading, subheadings, end }
    open = undefined
  }

  const isSubheading = (heading: Heading, role: Heading['role']): boolean => {
    if (role === 'section' || role === 'empty' || role === 'unreleased') return true
    // With no entry to belong to, it stands in the place of a release.
    if (role === 'no version' && !open && heading.level >= firstLevel) return false
    if (role === 'other' && heading.level === listLevel) return aboveShallower.has(heading)
    return heading.level > (listLevel ?? open?.heading.level ?? 0)
  }

  const firstUnreleased = headings.find(({ role }) => role === 'unreleased')
  for (const [index, heading] of headings.entries()) {
    const role =
      heading.role === 'other'
        ? roleOfStray(heading, headings[index + 1], neighboursAt(heading.line), blocks.source)
        : heading.role
    if (role === 'release' || heading === firstUnreleased) {
      closeEntry(index)
      open = { heading, next: index + 1 }
      if (role === 'release') listLevel = Math.min(heading.level, listLevel ?? Infinity)
    } else if (isSubheading(heading, role)) {
      if (role === 'unreleased') misplaced.push(heading)
    } else {
      closeEntry(index)
      if (role === 'no version') misplaced.push(heading)
      if (role !== 'other' || listLevel === undefined) continue
      if (!allLists) return { releases, unreleased, misplaced, listEnd: heading }
      listLevel = undefined
    }
  }
  closeEntry(headings.length)
  return { releases, unreleased, misplaced, listEnd: undefined }
}
