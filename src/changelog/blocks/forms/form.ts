// A "form" recognizes one syntax for headings, such as `## Title` or an underlined title.
import type { Source } from '../source.js'

/** A heading that a form has recognized. */
export interface Markup {
  /** The heading's text, as inline Markdown. */
  readonly text: string
  /** The number of lines: 2 with an underline, and 3 with an overline above the text as well. */
  readonly height: 1 | 2 | 3
  /** The heading's level, if the markup states it, as `##` does. */
  readonly level?: number | undefined
  /**
   * A key for markup that has no fixed level, such as the `~` of an underline. The level then
   * depends on the order in which the styles first appear in the document.
   */
  readonly style?: string
  /** The date part of the signature line that ends a release in debian/changelog. */
  readonly signature?: string | undefined
}

/** Reads the heading that starts with `text`, which is line `index` of the source. */
export type Form = (text: string, index: number, source: Source) => Markup | undefined
