import { freezeList } from '../../support/list.js'
import { optional } from '../../support/result.js'
import type { Span } from '../blocks/blocks.js'
import type { Source } from '../blocks/source.js'
import { readChange } from './change.js'
import type { Change, Entry, Section } from './changelog.js'
import { lineOf, type Reading } from '../heading/heading.js'
import type { Draft } from '../outline/outline.js'

/** Keeps the indentation of the first line, which Markdown cares about. */
export const trimBlankLines = (text: string): string => {
  const start = text.length - text.trimStart().length
  return text.slice(text.lastIndexOf('\n', start) + 1).trimEnd()
}

const readChanges = (items: ReadonlyArray<Span>, { slice }: Source): ReadonlyArray<Change> => {
  const changes: Change[] = []
  for (const { start, end } of items) {
    const change = readChange(slice(start, end))
    if (change.text !== '' || change.scope !== 'none') changes.push(change)
  }
  return freezeList(changes)
}

const readSection = (reading: Reading, items: ReadonlyArray<Span>, source: Source): Section =>
  Object.freeze({
    title: reading.title,
    line: lineOf(reading),
    level: reading.heading.level,
    changes: readChanges(items, source),
  })

/** Reads the body of a release or of the Unreleased section. */
export const readEntry = ({ reading, inner, end }: Draft, source: Source): Entry => {
  const { heading } = reading
  // An empty heading starts no section, so its items belong to the heading before it.
  const direct = heading.items.slice()
  const groups: { reading: Reading; items: Span[] }[] = []
  for (const sub of inner) {
    if (sub.kind !== 'empty') groups.push({ reading: sub, items: [] })
    const items = groups.at(-1)?.items ?? direct
    for (const item of sub.heading.items) items.push(item)
  }

  let freeform = ''
  let line = heading.end
  for (const item of direct) {
    if (item.start > line) freeform += source.slice(line, item.start)
    line = item.end
  }
  return {
    url: optional(reading.url),
    line: lineOf(reading),
    level: heading.level,
    changes: readChanges(direct, source),
    sections: freezeList(groups.map((group) => readSection(group.reading, group.items, source))),
    freeformText: trimBlankLines(freeform + source.slice(line, end)),
    notes: trimBlankLines(source.slice(heading.end, end)),
  }
}
