import { freezeList } from '../../support/list.js'
import { optional } from '../../support/result.js'
import type { Lines } from '../blocks/blocks.js'
import { trimBlankLines, type Source } from '../blocks/source.js'
import { lineOf, type Heading } from '../heading/heading.js'
import type { OutlineEntry } from '../outline/entries.js'
import { readChange } from './change.js'
import type { Change, Entry, Section } from './changelog.js'

const readChanges = (
  items: ReadonlyArray<Lines>,
  bodyEnd: number,
  { slice }: Source,
): ReadonlyArray<Change> => {
  const changes: Change[] = []
  for (const { start, end } of items) {
    const change = readChange(slice(start, Math.min(end, bodyEnd)))
    if (change.text !== '' || change.scope !== 'none') changes.push(change)
  }
  return freezeList(changes)
}

/** A subheading with its list items. */
interface Group {
  readonly heading: Heading
  readonly items: Lines[]
}

const readSection = ({ heading, items }: Group, end: number, source: Source): Section =>
  Object.freeze({
    title: heading.title,
    line: lineOf(heading),
    level: heading.level,
    changes: readChanges(items, end, source),
    text: trimBlankLines(source.slice(heading.end, end)),
  })

/** Reads the body of a release or of the Unreleased section. */
export const readEntry = ({ heading, subheadings, end }: OutlineEntry, source: Source): Entry => {
  // An empty heading starts no section, so its items belong to the heading before it.
  const direct = heading.items.slice()
  const groups: Group[] = []
  for (const sub of subheadings) {
    if (sub.role !== 'empty') groups.push({ heading: sub, items: [] })
    const items = groups.at(-1)?.items ?? direct
    for (const item of sub.items) items.push(item)
  }
  const sections = groups.map((group, index) =>
    readSection(group, groups[index + 1]?.heading.start ?? end, source),
  )

  let freeform = ''
  let line = heading.end
  for (const item of direct) {
    if (item.start > line) freeform += source.slice(line, item.start)
    line = item.end
  }
  return {
    url: optional(heading.url),
    line: lineOf(heading),
    level: heading.level,
    changes: readChanges(direct, end, source),
    sections: freezeList(sections),
    freeformText: trimBlankLines(freeform + source.slice(line, end)),
    notes: trimBlankLines(source.slice(heading.end, end)),
  }
}
