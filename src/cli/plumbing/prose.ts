// With `--extract`, a line may have a version that is not its own, such as one in a tag's message.
import { quote } from '../../support/text.js'
import type { Reader } from './input.js'

export interface ProseWatch {
  /** Takes a line that has a version. `place` says where it stands, as `line 3` does. */
  readonly add: (text: string, place: string) => void
  readonly doubt: () => string | undefined
}

/** Notices lines whose version stands in prose, while that of most lines stands first. */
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
