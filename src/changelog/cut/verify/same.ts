// Compares parsed releases and changes from before a cut with those from after it.
import { DEFINITION } from '../links/definitions.js'

/** The notes without their link definitions, the only lines of the notes that a cut may change. */
export const withoutDefinitions = (notes: string): string =>
  notes
    .split('\n')
    .filter((line) => !DEFINITION.test(line))
    .join('\n')
    .trim()

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null

/**
 * Whether two parsed values are deeply equal, ignoring what a cut may change in other entries: link
 * definitions, line numbers, and `pending`, which can depend on which release is newest.
 */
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
