/** Whether `value` holds all that `expected` does. An object may have more fields, but no list more items. */
export const hasAllOf = (expected: unknown, value: unknown): boolean => {
  if (typeof expected !== 'object' || expected === null) return expected === value
  if (typeof value !== 'object' || value === null) return false
  return (
    (!Array.isArray(expected) || expected.length === Reflect.get(value, 'length')) &&
    Object.entries(expected).every(([key, item]) => hasAllOf(item, Reflect.get(value, key)))
  )
}
