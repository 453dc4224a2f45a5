import { warn } from './output.js'

/** A repository may have thousands of tags that are no versions. */
const MAX_NAMED = 5

export interface SkippedWatch {
  /** Takes the place of a line, with the reason why it is skipped. */
  readonly add: (message: string) => void
  readonly finish: () => void
}

/** Names the first few skipped lines, and counts the rest. */
export const watchSkipped = (): SkippedWatch => {
  let count = 0
  return {
    add: (message) => {
      if (++count <= MAX_NAMED) warn(`skipped ${message}`)
    },
    finish: () => {
      if (count > MAX_NAMED) warn(`skipped ${count - MAX_NAMED} more that could not be read.`)
    },
  }
}
