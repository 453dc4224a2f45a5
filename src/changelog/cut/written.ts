// The result types of the functions that write a release. Writing a link may need an edit elsewhere
// in the document, or may fail, so each result carries edits and problems.
import type { Edit } from './edits.js'

/** Edits to the document, with a warning message for each link that could not be written. */
export interface Rewrite {
  readonly edits: ReadonlyArray<Edit>
  readonly problems: ReadonlyArray<string>
}

/** A piece of new text (`value`), with the edits that it needs elsewhere in the document. */
export interface Written<A> extends Rewrite {
  readonly value: A
}

export const editing = (...edits: Edit[]): Rewrite => ({ edits, problems: [] })

export const failing = (problem: string): Rewrite => ({ edits: [], problems: [problem] })

export const combined = (rewrites: ReadonlyArray<Rewrite>): Rewrite => ({
  edits: rewrites.flatMap(({ edits }) => edits),
  problems: rewrites.flatMap(({ problems }) => problems),
})

export const written = <A>(value: A, ...needs: Rewrite[]): Written<A> => ({
  ...combined(needs),
  value,
})
