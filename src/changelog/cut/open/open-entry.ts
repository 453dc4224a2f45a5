// An open entry is one that a cut can release: Unreleased, a pending release, or one that is named.
import { saysUnreleased, type Heading } from '../../heading/heading.js'
import { bodyEndIn } from '../../outline/body-end.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Document } from '../../parse-changelog.js'
import type { Entry, Release } from '../../records/changelog.js'
import { readEntry } from '../../records/entry.js'

export interface OpenEntry {
  readonly outlined: OutlineEntry
  /** One of the changelog's records, unless the reader has not taken it for an entry. */
  readonly entry: Entry
  /** Whether its heading serves one release after another, as `Unreleased` does. */
  readonly isStanding: boolean
}

export const outlineOf = (
  { changelog, outline }: Document,
  release: Release,
): Document['outline']['releases'][number] | undefined =>
  outline.releases[changelog.releases.indexOf(release)]

export const ofRelease = (document: Document, release: Release): OpenEntry | undefined => {
  const outlined = outlineOf(document, release)
  return outlined && { outlined, entry: release, isStanding: false }
}

/** A heading belongs to the one above it if it is deeper, or is a section's name. */
const isWithin = (outer: Heading, { role, level }: Heading): boolean =>
  role !== 'release' &&
  role !== 'unreleased' &&
  (level > outer.level || role === 'section' || role === 'empty')

/** The entry that starts at one of `headings`. Words with a number, as in `Since 1.2`, serve once. */
export const ofHeading = (
  { changelog, outline }: Document,
  heading: Heading,
  headings = outline.headings,
): OpenEntry => {
  const { blocks, unreleased } = outline
  if (heading === unreleased?.heading && changelog.unreleased._tag === 'Some')
    return {
      outlined: unreleased,
      entry: changelog.unreleased.value,
      isStanding: saysUnreleased(heading),
    }
  const below = headings.slice(headings.indexOf(heading) + 1)
  const next = below.find((other) => !isWithin(heading, other))
  const subheadings = next ? below.slice(0, below.indexOf(next)) : below
  const end = bodyEndIn(blocks)(heading, subheadings.at(-1) ?? heading, next)
  const outlined = { heading, subheadings, end }
  const isStanding = saysUnreleased(heading) || !/\d/.test(heading.title)
  return { outlined, entry: readEntry(outlined, blocks.source), isStanding }
}
