import { warn } from './output.js'

/**
 * How many skipped lines get a warning each. A repository may have thousands of git tags that are
 * not versions.
 */
const MAX_NAMED = 5

export interface SkippedWatch {
  /** Records a skipped line. The message gives its position and the reason: `line 3: …`. */
  readonly add: (message: string) => void
  readonly finish: () => void
}

/** Warns about each of the first few skipped lines. `finish` then reports the count of the rest. */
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
