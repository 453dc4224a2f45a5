/**
 * Throws for a mistake in the calling program, such as passing a string in place of a parsed
 * version. TypeScript rules such mistakes out, but in JavaScript they would give a wrong answer.
 * `maker` names the function that makes the expected value.
 */
export const misuse = (expected: string, maker: string): never => {
  throw new TypeError(`Expected ${expected}. Call ${maker} first, and pass its Right's value.`)
}

/**
 * Throws if `options` is not an object, or if a given option has another type than `types` lists.
 */
export const checkOptions = <O extends object>(
  options: O,
  types: Partial<Record<keyof O, 'string' | 'boolean' | 'function'>>,
): void => {
  if (typeof options !== 'object' || (options as unknown) === null)
    throw new TypeError('Expected an object of options.')
  for (const [name, type] of Object.entries(types)) {
    const given: unknown = options[name as keyof O]
    // A boolean option that is null counts as not set.
    if (given === undefined || typeof given === type || (given === null && type === 'boolean'))
      continue
    throw new TypeError(
      `Expected a ${String(type)} as the option "${name}", but got ${given === null ? 'null' : typeof given}.`,
    )
  }
}

/** The type of an argument that has not been checked yet, and may be null or lack any field. */
export type Unchecked<A> = Partial<A> | null | undefined
