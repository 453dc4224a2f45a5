// Warns when `--extract` may have found the wrong version. In the output of `git tag -n`, for
// example, the line `nightly  Build of 2.0` has a version only in the tag's message.
import { quote } from '../../support/text.js'
import type { Reader } from './input.js'

export interface ProseWatch {
  /** Records a line in which a version was found. `place` is its position, such as `line 3`. */
  readonly add: (text: string, place: string) => void
  /** The warning to print after the last line, if there is one. */
  readonly doubt: () => string | undefined
}

/**
 * Watches for lines whose version is not in the first word. They cause a warning only if at least
 * as many lines do have their version in the first word.
 */
export const watchProse = <V>(read: Reader<V>): ProseWatch => {
  const counts = { first: 0, inProse: 0 }
  let example: string | undefined
  return {
    add: (text, place) => {
      const space = text.search(/\s/)
      if (space < 0 || read(text.slice(0, space))._tag === 'Right') counts.first++
      else {
        counts.inProse++
        example ??= `${place}: ${quote(text)}`
      }
    },
    doubt: () => {
      if (example === undefined || counts.inProse > counts.first) return undefined
      const more = counts.inProse > 1 ? ` Lines like this: ${counts.inProse}.` : ''
      return `${example} has its version in other text, while the others start with theirs. Leave it out if that version is not its own.${more}`
    },
  }
}
