import type { Option } from 'fp-ts/lib/Option.js'
import type { Registry } from '../../registry/index.js'
import type { Version } from '../../version/index.js'
import type { Warning } from '../outline/warning.js'

/** One list item in the notes of a release. */
export interface Change {
  /** Markdown, with wrapped lines and nested bullets, without the bullet, symbol and component. */
  readonly text: string
  readonly component: Option<string>
  readonly scope: 'global' | 'component' | 'none'
  readonly criticality: 'mandatory' | 'optional' | 'neutral'
}

/** A subheading within a release, with the list items up to the next heading. */
export interface Section {
  readonly title: string
  readonly line: number
  readonly level: number
  readonly changes: ReadonlyArray<Change>
  /** What `sectionText` gives. Every reader sets it, but a section that you build may lack it. */
  readonly text?: string
}

/** The fields that a release and the Unreleased section have in common. */
export interface Entry {
  /** Where the heading links to. */
  readonly url: Option<string>
  /** The line of the heading's text, from 1. */
  readonly line: number
  readonly level: number
  /** The list items before the first subheading. */
  readonly changes: ReadonlyArray<Change>
  readonly sections: ReadonlyArray<Section>
  /** The body, less `changes`. */
  readonly freeformText: string
  /** The body's Markdown as written, without the rules, anchors and link targets that end it. */
  readonly notes: string
}

/** One release of a changelog, with its version, date and notes. */
export interface Release extends Entry {
  readonly version: Version
  /** The package before the version. Every reader sets it, but a release that you build may lack it. */
  readonly name?: Option<string>
  readonly label: Option<string>
  /** As `YYYY-MM-DD`. */
  readonly date: Option<string>
  readonly yanked: boolean
  /** Whether it is not out yet, as in `2.0.0 - Unreleased`. It is optional as `name` is. */
  readonly pending?: boolean
}

/** A link definition such as `[#12]: https://…`. */
export interface Link {
  /** In upper case, as Markdown matches labels. */
  readonly label: string
  readonly url: string
}

/** A parsed changelog: a deeply frozen plain record. */
export interface Changelog {
  /** In document order. */
  readonly releases: ReadonlyArray<Release>
  readonly unreleased: Option<Entry>
  readonly warnings: ReadonlyArray<Warning>
  readonly links: ReadonlyArray<Link>
  /** The registry that read it, unless that is the default one. Queries read versions with it. */
  readonly registry?: Registry
}
