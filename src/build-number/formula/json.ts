// Helpers for checking a formula's definition, which may come from untrusted JSON.

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const isIntegerFrom = (least: number, value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= least

/** The fields of a record. A field that is set to `undefined` is left out, as it is in JSON. */
export const fieldsOf = (record: Readonly<Record<string, unknown>>): Map<string, unknown> =>
  new Map(Object.entries(record).filter(([, value]) => value !== undefined))
