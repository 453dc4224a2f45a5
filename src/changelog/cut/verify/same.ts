// Compares the records of the old text with those of the new one.
import { DEFINITION } from '../links/definitions.js'

/** A cut may change the link definitions among the notes, and nothing else in them. */
export const withoutDefinitions = (notes: string): string =>
  notes
    .split('\n')
    .filter((line) => !DEFINITION.test(line))
    .join('\n')
    .trim()

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null

/** Whether two records, lists or texts say the same, whichever lines they stand on and whichever is topmost. */
export const saySame = (a: unknown, b: unknown): boolean => {
  if (a === b) return true
  if (typeof a === 'string' && typeof b === 'string')
    return withoutDefinitions(a) === withoutDefinitions(b)
  if (!isRecord(a) || !isRecord(b)) return false
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => saySame(item, b[index]))
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key === 'line' || key === 'pending' || saySame(a[key], b[key]))
  )
}
