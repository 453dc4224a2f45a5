// Finds the suffixes that the registry does not know, and about which the rules have to guess.
import { branchKey } from '../normalize/keys.js'
import { isFinal } from '../suffix/final.js'
import { readSuffix } from '../suffix/suffix.js'
import { groupBy } from '../support/list.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { finding, type Finding } from './finding.js'

const hasUnknownSuffix = (version: Version): boolean =>
  !isFinal(version) && readSuffix(version).kind !== 'none'

/** The words that every version has. They tell no versions apart, so no guess about them matters. */
const commonWords = (versions: ReadonlyArray<Version>): Set<string> => {
  const [first = [], ...rest] = versions.map((version) => readSuffix(version).words.split(' '))
  return new Set(first.filter((word) => word !== '' && rest.every((words) => words.includes(word))))
}

const messageFor = (example: Version): string => {
  const [text, words] = [quote(example.original), readSuffix(example).words]
  if (words === '')
    return `A suffix without words, as in ${text}, may be a prerelease or a build. It sorts before its release, and is not offered to a final version. If it is a build, rewrite it as metadata, such as 1.2.3+4, before you parse it.`
  const effect =
    readSuffix(example).kind === 'unfinished'
      ? 'is taken for a prerelease that is in no channel'
      : 'is taken for a variant, which gets only its own updates'
  return `${quote(words)} is no known tag, so ${text} sorts before its release and ${effect}. If it marks a prerelease, register it with a weight above 0. If it follows its release, give it one below 0.`
}

export const unknownSuffixes = (versions: ReadonlyArray<Version>): Finding[] => {
  const common = commonWords(versions)
  const isCommon = (version: Version): boolean =>
    readSuffix(version)
      .words.split(' ')
      .every((word) => common.has(word))
  const doubtful = versions.filter((version) => hasUnknownSuffix(version) && !isCommon(version))
  const groups = groupBy(doubtful, (version) => branchKey(readSuffix(version).words))
  return [...groups.values()].flatMap((group) =>
    group[0] ? [finding('UnknownSuffix', group, messageFor(group[0]))] : [],
  )
}
