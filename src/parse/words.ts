import type { Option } from 'fp-ts/lib/Option.js'
import type { Registry } from '../registry/registry.js'
import { emptyList, freezeList } from '../support/list.js'
import { none, optional } from '../support/result.js'
import type { BranchName, Tag } from '../version/version.js'
import { isInWord } from './characters.js'
import { readTags } from './tags.js'

export interface Words {
  readonly tags: ReadonlyArray<Tag>
  readonly branch: Option<BranchName>
}

/** Most branches have no such character, and need no tidying. */
const UNUSUAL = /[^\w. -]/
const QUOTE = /["'`‚„\p{Pi}\p{Pf}]/u
const OPENER = /[<\p{Ps}]/u
const CLOSER = /[>\p{Pe}]/u

/** Drops quotes, though not apostrophes, and the brackets that lack a partner. */
const tidy = (branch: string): string => {
  if (!UNUSUAL.test(branch)) return branch
  const kept = branch.split('')
  const open: number[] = []
  kept.forEach((character, position) => {
    if (isInWord(branch, position)) return
    if (QUOTE.test(character)) kept[position] = ''
    else if (OPENER.test(character)) open.push(position)
    else if (CLOSER.test(character)) {
      // Unicode puts a closing bracket one or two places after its partner.
      const distance = branch.charCodeAt(position) - branch.charCodeAt(open.at(-1) ?? position)
      if (distance === 1 || distance === 2) open.pop()
      else kept[position] = ''
    }
  })
  for (const position of open) kept[position] = ''
  return kept.join('')
}

const joined = (earlier: string, run: string): string => (earlier ? `${earlier}-${run}` : run)

/** Hears of each tag, and of each word of the branch, with its place in the text. */
type Listener = (start: number, end: number, tag?: Tag) => void

/**
 * words = (separator | tags | word)*. The words that are not tags make up the branch.
 *
 * It reads the suffix within the whole text, because the characters of a slice are slower to read.
 */
export const readWords = (
  text: string,
  suffixStart: number,
  suffixEnd: number,
  registry: Registry,
  listener?: Listener,
): Words => {
  let tags: ReadonlyArray<Tag> = emptyList
  // The branch is made of runs of words, between which there are tags.
  let earlierRuns = ''
  let runStart = -1
  let runEnd = -1
  for (let start = suffixStart; start < suffixEnd; start++) {
    let end = start
    while (isInWord(text, end)) end++
    if (end === start) continue

    const found = readTags(text, start, end, registry)
    if (found) {
      if (runStart >= 0) earlierRuns = joined(earlierRuns, text.slice(runStart, runEnd))
      runStart = -1
      for (const placed of found) {
        tags = tags.length === 0 ? [placed.tag] : [...tags, placed.tag]
        listener?.(placed.start, placed.end, placed.tag)
        start = placed.end - 1
      }
    } else {
      if (runStart < 0) runStart = start
      listener?.(start, end)
      start = runEnd = end
    }
  }
  const branch = runStart < 0 ? earlierRuns : joined(earlierRuns, text.slice(runStart, runEnd))
  return { tags: freezeList(tags), branch: branch ? optional(tidy(branch) as BranchName) : none }
}
