// Splits a version's suffix into tags and a branch. A "tag" is a word that the registry knows, such
// as `rc1`. The "branch" is all the other words.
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

/** A character that could be a quote or a bracket. Most branches have none, and skip `tidy`. */
const UNUSUAL = /[^\w. -]/
const QUOTE = /["'`‚„\p{Pi}\p{Pf}]/u
const OPENER = /[<\p{Ps}]/u
const CLOSER = /[>\p{Pe}]/u

/** Removes quotes and unmatched brackets from a branch. An apostrophe within a word stays. */
const tidy = (branch: string): string => {
  if (!UNUSUAL.test(branch)) return branch
  const kept = branch.split('')
  const open: number[] = []
  kept.forEach((character, position) => {
    if (isInWord(branch, position)) return
    if (QUOTE.test(character)) kept[position] = ''
    else if (OPENER.test(character)) open.push(position)
    else if (CLOSER.test(character)) {
      // In Unicode, a closing bracket comes one or two code points after its opening bracket.
      const distance = branch.charCodeAt(position) - branch.charCodeAt(open.at(-1) ?? position)
      if (distance === 1 || distance === 2) open.pop()
      else kept[position] = ''
    }
  })
  for (const position of open) kept[position] = ''
  return kept.join('')
}

const joined = (earlier: string, run: string): string => (earlier ? `${earlier}-${run}` : run)

/**
 * A callback that gets the position of each tag and of each word of the branch. `tag` is undefined
 * for a word of the branch.
 */
type Listener = (start: number, end: number, tag?: Tag) => void

/**
 * words = (separator | tags | word)*
 *
 * It takes the whole text and the bounds of the suffix, because the characters of a sliced string
 * are slower to read.
 */
export const readWords = (
  text: string,
  suffixStart: number,
  suffixEnd: number,
  registry: Registry,
  listener?: Listener,
): Words => {
  let tags: ReadonlyArray<Tag> = emptyList
  // A "run" is a stretch of words with no tag between them. The branch is the runs joined by
  // hyphens, so `foo-rc1-bar` has the branch `foo-bar`.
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
