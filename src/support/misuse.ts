/**
 * Reports a mistake in the calling program, such as text where a parsed value is due. TypeScript
 * rules these out, but in JavaScript they would give a wrong answer.
 */
export const misuse = (expected: string, maker: string): never => {
  throw new TypeError(`Expected ${expected}. Call ${maker} first, and pass its Right's value.`)
}

/** Throws if options are no object, or if one that is given is not of its type. */
export const checkOptions = <O extends object>(
  options: O,
  types: Partial<Record<keyof O, 'string' | 'boolean' | 'function'>>,
): void => {
  if (typeof options !== 'object' || (options as unknown) === null)
    throw new TypeError('Expected an object of options.')
  for (const [name, type] of Object.entries(types)) {
    const given: unknown = options[name as keyof O]
    // A switch that is null is as good as unset.
    if (given === undefined || typeof given === type || (given === null && type === 'boolean'))
      continue
    throw new TypeError(
      `Expected a ${String(type)} as the option "${name}", but got ${given === null ? 'null' : typeof given}.`,
    )
  }
}

/** What a check may assume of its argument. */
export type Unchecked<A> = Partial<A> | null | undefined
