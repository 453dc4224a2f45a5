import type { Option } from 'fp-ts/lib/Option.js'
import type { Registry } from '../registry/registry.js'
import { freezeList } from '../support/list.js'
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

/** words = (separator | tags | word)*. The words that are no tags make up the branch. */
export const readWords = (text: string, registry: Registry): Words => {
  const tags: Tag[] = []
  let branch = ''
  // Where the last word of the branch ended, or 0 if a tag has come since.
  let branchEnd = 0
  for (let start = 0; start < text.length;) {
    let end = start
    while (isInWord(text, end)) end++
    if (end === start) {
      start++
      continue
    }
    const tagsEnd = readTags(text, start, end, registry, tags)
    if (tagsEnd > start) {
      branchEnd = 0
      start = tagsEnd
    } else {
      branch +=
        branchEnd > 0 ? text.slice(branchEnd, end) : (branch && '-') + text.slice(start, end)
      start = branchEnd = end
    }
  }
  // A list that was pushed to has room for 16 more, and its copy has none.
  return {
    tags: freezeList(tags.slice()),
    branch: branch ? optional(tidy(branch) as BranchName) : none,
  }
}
