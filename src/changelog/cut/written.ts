// What a step of the rewrite gives back. Writing a link may need an edit elsewhere, or may fail.
import type { Edit } from './edits.js'

/** Edits, with a sentence for each link that could not be written. */
export interface Rewrite {
  readonly edits: ReadonlyArray<Edit>
  readonly problems: ReadonlyArray<string>
}

/** A piece of new text, with what it needs elsewhere in the document. */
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
