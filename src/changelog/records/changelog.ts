import type { Option } from 'fp-ts/lib/Option.js'
import type { Registry } from '../../registry/index.js'
import type { Version } from '../../version/index.js'
import type { Warning } from '../outline/warning.js'

/** A change is one list item in the notes of a release. */
export interface Change {
  /**
   * The text is the item's Markdown, including wrapped lines and nested bullets. It leaves out the
   * bullet, a symbol such as `(C)`, and a component prefix such as `Reader:`.
   */
  readonly text: string
  /**
   * The component is the part of the project that changed, such as `Reader` in `Reader: Faster`.
   */
  readonly component: Option<string>
  /**
   * The scope is `global` for an item with the symbol `(G)`, `{G}`, `( )` or `{ }`. Otherwise it is
   * `component` if the item has `(C)` or `{C}` or names a component, and `none` if not.
   */
  readonly scope: 'global' | 'component' | 'none'
  /**
   * The criticality is `mandatory` for a symbol in round brackets, such as `(C)`, `optional` for a
   * symbol in braces, such as `{C}`, and `neutral` for an item without a symbol.
   */
  readonly criticality: 'mandatory' | 'optional' | 'neutral'
}

/** A section is a subheading within a release, with the list items up to the next heading. */
export interface Section {
  readonly title: string
  readonly line: number
  readonly level: number
  readonly changes: ReadonlyArray<Change>
  /**
   * The text is everything below the subheading, as `sectionText` gives it. It is always set in a
   * parsed or decoded changelog, and is optional only for sections that you build yourself.
   */
  readonly text?: string
}

/** An entry holds the fields that a release and the Unreleased section have in common. */
export interface Entry {
  /** This is the URL that the heading links to. */
  readonly url: Option<string>
  /** This is the line number of the heading's text, counted from 1. */
  readonly line: number
  readonly level: number
  /**
   * These changes are the list items before the first subheading. `allChanges` gives all changes.
   */
  readonly changes: ReadonlyArray<Change>
  readonly sections: ReadonlyArray<Section>
  /** This is the text below the heading, without the list items that are in `changes`. */
  readonly freeformText: string
  /**
   * The notes are the text below the heading, as it was written. Horizontal rules and anchors at
   * its end are left out, and so are the link definitions at the end of the file.
   */
  readonly notes: string
}

/** A release is one version in a changelog, with its date and notes. */
export interface Release extends Entry {
  readonly version: Version
  /**
   * The name is the package before the version, such as `pg-pool` in `pg-pool@3.5.0`. The field is
   * always set in a parsed or decoded changelog, and is optional only for releases that you build.
   */
  readonly name?: Option<string>
  /** The label is the rest of the heading, such as `Maple` in `1.2 - Maple (2024-03-05)`. */
  readonly label: Option<string>
  /** The date has the form `YYYY-MM-DD`. */
  readonly date: Option<string>
  readonly yanked: boolean
  /**
   * A pending release is not published yet, as in `2.0.0 - Unreleased`. The field is always set in
   * a parsed or decoded changelog, and is optional only for releases that you build.
   */
  readonly pending?: boolean
}

/** A link is a Markdown link definition, such as `[#12]: https://…`. */
export interface Link {
  /** The label is in upper case, because Markdown ignores letter case when it matches labels. */
  readonly label: string
  readonly url: string
}

/** A parsed changelog is a deeply frozen plain record of a file's releases, warnings and links. */
export interface Changelog {
  /** The releases are in the order of the document. */
  readonly releases: ReadonlyArray<Release>
  readonly unreleased: Option<Entry>
  readonly warnings: ReadonlyArray<Warning>
  readonly links: ReadonlyArray<Link>
  /**
   * This is the registry that the changelog was parsed with, and is absent for the default
   * registry. Queries such as `findRelease` use it to parse the versions that they are given.
   */
  readonly registry?: Registry
}
