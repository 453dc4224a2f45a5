/**
 * Reports a mistake in the calling program, such as text where a parsed value is due. TypeScript
 * rules these out, but in JavaScript they would give a wrong answer.
 */
export const misuse = (expected: string, maker: string): never => {
  throw new TypeError(`Expected ${expected}. Call ${maker} first, and pass its Right's value.`)
}

/** What a check may assume of its argument. */
export type Unchecked<A> = Partial<A> | null | undefined
