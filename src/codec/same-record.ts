/**
 * Whether `value` has every field of `expected` with an equal value, at any depth. An object in
 * `value` may have extra fields, but an array must have the same length.
 */
export const hasAllOf = (expected: unknown, value: unknown): boolean => {
  if (typeof expected !== 'object' || expected === null) return expected === value
  if (typeof value !== 'object' || value === null) return false
  return (
    (!Array.isArray(expected) || expected.length === Reflect.get(value, 'length')) &&
    Object.entries(expected).every(([key, item]) => hasAllOf(item, Reflect.get(value, key)))
  )
}
