// An open entry is the part of a changelog that a cut turns into a release. This file defines its
// kinds, and builds one from a heading or a release.
import { countWhile } from '../../../support/list.js'
import { unwrap } from '../../../support/result.js'
import type { Blocks } from '../../blocks/blocks.js'
import { lineOf, saysUnreleased, type Heading, type VersionHeading } from '../../heading/heading.js'
import { bodyEndIn } from '../../outline/body-end.js'
import type { OutlineEntry } from '../../outline/entries.js'
import type { Document } from '../../parse-changelog.js'
import type { Entry, Release } from '../../records/changelog.js'
import { readEntry } from '../../records/entry.js'

/** An entry, both as a range of lines (`outlined`) and as a parsed record (`entry`). */
interface Found<Kind extends string, Read extends Entry = Entry> {
  readonly kind: Kind
  readonly outlined: OutlineEntry
  readonly entry: Read
}

/** An entry whose heading stays after the cut, to collect the changes of the next release. */
export type StandingEntry =
  /** The changelog's Unreleased section. */
  | Found<'unreleased'>
  /** Another package's Unreleased below the first, which the parser takes for a subheading. */
  | Found<'second unreleased'>
  /** A heading that the caller names, such as `Soon`. */
  | Found<'standing heading'>

/** An entry whose heading is about one release, and is replaced by that release's heading. */
export type OneTimeEntry =
  /** A version with placeholders, such as `5.x.x`, which the parser takes for Unreleased. */
  | Found<'blank version'>
  /** A release that is unpublished according to its heading or to the caller. */
  | Found<'pending release', Release>
  /** A heading that the caller names and that contains a number, such as `Since 1.2`. */
  | Found<'numbered heading'>

export type FoundEntry = StandingEntry | OneTimeEntry

/** Without an entry, a release is made of the caller's notes alone. */
export const NO_ENTRY = { kind: 'none', outlined: undefined, entry: undefined } as const

export type OpenEntry = FoundEntry | typeof NO_ENTRY

export const isStanding = (open: OpenEntry): open is StandingEntry =>
  open.kind === 'unreleased' ||
  open.kind === 'second unreleased' ||
  open.kind === 'standing heading'

export const isOneTime = (open: OpenEntry): open is OneTimeEntry =>
  open.kind !== 'none' && !isStanding(open)

/** Whether the parser took the entry for a published release. */
export const seemsOut = (
  open: OpenEntry,
): open is Found<'pending release', Release & { pending?: false }> =>
  open.kind === 'pending release' && !open.entry.pending

/** Whether the parser took the entry for the changelog's `unreleased` section. */
export const isReadAsUnreleased = ({ kind }: OpenEntry): boolean =>
  kind === 'unreleased' || kind === 'blank version'

/**
 * The headings and the line range of a release. The outline has one entry for each of the
 * changelog's releases, in the same order.
 */
export const outlineOf = (
  { changelog, outline }: Document,
  release: Release,
): OutlineEntry<VersionHeading> =>
  outline.releases[
    countWhile(changelog.releases, ({ line }) => line < release.line)
  ] as OutlineEntry<VersionHeading>

export const ofRelease = (document: Document, release: Release): FoundEntry => ({
  kind: 'pending release',
  outlined: outlineOf(document, release),
  entry: release,
})

/**
 * Whether a heading is a subheading of `outer`: it is deeper, empty, or a section name such as
 * `Added`. A release or an Unreleased heading never is.
 */
const isWithin = (outer: Heading, { role, level }: Heading): boolean =>
  role !== 'release' &&
  role !== 'unreleased' &&
  (level > outer.level || role === 'section' || role === 'empty')

/** Finds the subheadings and the end of an entry at a heading where the parser saw no entry. */
const outlineAt = (
  heading: Heading,
  headings: ReadonlyArray<Heading>,
  blocks: Blocks,
): OutlineEntry => {
  const below = headings.slice(headings.indexOf(heading) + 1)
  const next = below.find((other) => !isWithin(heading, other))
  const subheadings = next ? below.slice(0, below.indexOf(next)) : below
  const end = bodyEndIn(blocks)(heading, subheadings.at(-1) ?? heading, next)
  return { heading, subheadings, end }
}

const kindOf = (heading: Heading): Exclude<FoundEntry['kind'], 'pending release'> => {
  if (heading.role === 'unreleased') return 'second unreleased'
  return saysUnreleased(heading) || !/\d/.test(heading.title)
    ? 'standing heading'
    : 'numbered heading'
}

/** The open entry that starts at `heading`, which must be one of `headings`. */
export const ofHeading = (
  document: Document,
  heading: Heading,
  headings = document.outline.headings,
): FoundEntry => {
  const { changelog, outline } = document
  const release = changelog.releases.find(({ line }) => line === lineOf(heading))
  if (release) return ofRelease(document, release)
  const unreleased = unwrap(changelog.unreleased)
  if (unreleased && heading === outline.unreleased?.heading) {
    const kind = saysUnreleased(heading) ? 'unreleased' : 'blank version'
    return { kind, outlined: outline.unreleased, entry: unreleased }
  }
  const outlined = outlineAt(heading, headings, outline.blocks)
  return { kind: kindOf(heading), outlined, entry: readEntry(outlined, outline.blocks.source) }
}
