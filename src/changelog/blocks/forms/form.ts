import type { Source } from '../source.js'

/** The markup of a heading, as a form finds it. */
export interface Markup {
  /** As inline Markdown. */
  readonly text: string
  /** How many lines it takes. With three, its text is the second. */
  readonly height: 1 | 2 | 3
  /** Its level, where the marks tell it. */
  readonly level?: number | undefined
  /** Marks whose level depends on the order in which a document brings them in. */
  readonly style?: string
  readonly signature?: string | undefined
}

/** Reads the heading that starts with `text`, which is line `index` of the source. */
export type Form = (text: string, index: number, source: Source) => Markup | undefined
