// The flag `--package`, which keeps only the git tags of one package. A git tag's name is the text
// before its version, such as `pkg` in `pkg@1.2.3`.
import { isGitTagOf, mayHaveName, nameKey, parseGitTagWith } from '../../parse/git-tag/git-tag.js'
import { quote } from '../../support/text.js'
import type { Call, Flag } from './command.js'

export const packageFlags: Record<string, Flag> = {
  package: {
    value: 'NAME',
    needs: 'extract',
    help: 'With --extract: keep only the git tags of this name, or those with none for ""',
  },
}

const MAX_NAMES = 10

/** Collects distinct tag names for a message, which lists the first ten and then says "more". */
export interface Names {
  readonly add: (name: string) => void
  readonly count: () => number
  readonly list: () => string
}

export const collectNames = (): Names => {
  const names = new Set<string>()
  return {
    add: (name) => {
      if (names.size <= MAX_NAMES) names.add(name)
    },
    count: () => names.size,
    list: () =>
      Array.from(names, (name, index) =>
        index === MAX_NAMES ? 'more' : name ? quote(name) : 'no name',
      ).join(', '),
  }
}

export interface PackageFilter {
  /** Whether a line is to be left out, because it is not a git tag of the wanted package. */
  readonly leavesOut: (text: string) => boolean
  /** The message for an empty result, or `undefined` if no git tag of another name was seen. */
  readonly whyEmpty: () => string | undefined
}

export const packageFilter = ({ valueFor, registry }: Call): PackageFilter | undefined => {
  const name = valueFor('package')
  if (name === undefined) return undefined
  const read = parseGitTagWith(registry)
  const isWanted = isGitTagOf(name)
  const others = collectNames()
  return {
    leavesOut: (text) => {
      const tag = read(text)
      // A line without a version is kept if it starts with the wanted name, so that the command
      // reports it as unreadable.
      if (tag._tag === 'Left') return !mayHaveName(text, name)
      if (isWanted(tag.right)) return false
      others.add(nameKey(tag.right))
      return true
    },
    whyEmpty: () =>
      others.count() === 0
        ? undefined
        : `No tag has the name ${quote(name)}. The tags have: ${others.list()}.`,
  }
}
