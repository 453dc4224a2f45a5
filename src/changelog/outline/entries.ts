// Groups the headings into entries (releases and the Unreleased section), each with its
// subheadings. It works from the top down, until an unrelated heading such as `Licence` ends the
// list of releases.
import { emptyList } from '../../support/list.js'
import type { Blocks } from '../blocks/blocks.js'
import { isRelease, type Heading, type VersionHeading } from '../heading/heading.js'
import { bodyEndIn } from './body-end.js'
import { neighboursAmong } from './neighbours.js'
import { roleOfStray } from './stray.js'

/** A release or the Unreleased section, before its body is read. */
export interface OutlineEntry<H extends Heading = Heading> {
  readonly heading: H
  /** All subheadings, including those with no text. */
  readonly subheadings: ReadonlyArray<Heading>
  /** The first line after the entry's body, counted from 0. */
  readonly end: number
}

/** Whether a line, from 0, lies in the body of an entry. */
export const isInBody = (line: number, { heading, end }: OutlineEntry): boolean =>
  line >= heading.end && line < end

export interface Entries {
  readonly releases: ReadonlyArray<OutlineEntry<VersionHeading>>
  readonly unreleased: OutlineEntry | undefined
  /** Headings to warn about: a repeated Unreleased, or a release with no readable version. */
  readonly misplaced: ReadonlyArray<Heading>
  /** The heading that ends the list, such as `Licence`. */
  readonly listEnd: Heading | undefined
}

/**
 * A file may start with a patch release `## 1.0.1` whose subheadings are `##` too, and go on with
 * `# 1.0.0`. Such subheadings must not end the list of releases. This finds them: they are the
 * unrecognized headings (role `other`) for which the next heading with fewer `#` signs is a
 * release.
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

/**
 * Groups the headings into entries. With `allLists`, a heading that ends the list of releases does
 * not stop the search, and the next release starts a new list.
 */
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
  /** The level of the shallowest release in the current list, or undefined outside a list. */
  let listLevel: number | undefined
  /** The heading of the current entry, and the index in `headings` of the heading after it. */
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
    // The role 'no version' is for a heading with only a date, or with a mistyped version. Outside
    // any entry, such a heading is a release that cannot be read.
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
