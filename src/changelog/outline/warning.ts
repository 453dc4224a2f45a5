export const WARNING_TAGS = [
  'RepeatedVersion',
  'RepeatedUnreleased',
  'AmbiguousDate',
  'InvalidDate',
  'NoVersion',
  'ReleaseAfterEnd',
  'UnclosedBlock',
  'UnreadRelease',
] as const

/**
 * A warning reports text that was read, or left out, in a way that the author may not have meant.
 */
export interface Warning {
  readonly _tag: (typeof WARNING_TAGS)[number]
  readonly line: number
  readonly message: string
}

export const warning = (_tag: Warning['_tag'], line: number, message: string): Warning =>
  Object.freeze({ _tag, line, message })
