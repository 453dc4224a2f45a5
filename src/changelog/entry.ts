import { freezeList } from '../support/list.js'
import { optional } from '../support/result.js'
import type { Blocks, Span } from './blocks.js'
import { readChange } from './change.js'
import type { Change, Entry } from './changelog.js'
import type { Draft } from './outline.js'

/** Keeps the indentation of the first line, which Markdown cares about. */
const trimBlankLines = (text: string): string => {
  const start = text.length - text.trimStart().length
  return text.slice(text.lastIndexOf('\n', start) + 1).trimEnd()
}

/** Reads the body of a release or of the Unreleased section. */
export const readEntry = ({ reading, inner, end }: Draft, { slice }: Blocks): Entry => {
  const { heading } = reading
  // An empty heading starts no section, so its items belong to the heading before it.
  const direct = [...heading.items]
  const groups: { reading: typeof reading; items: Span[] }[] = []
  for (const sub of inner) {
    if (sub.kind !== 'empty') groups.push({ reading: sub, items: [] })
    for (const item of sub.heading.items) (groups.at(-1)?.items ?? direct).push(item)
  }
  const changesOf = (items: ReadonlyArray<Span>): ReadonlyArray<Change> =>
    freezeList(
      items
        .map((item) => readChange(slice(item.start, item.end)))
        .filter((change) => change.text !== '' || change.scope !== 'none'),
    )

  let freeform = ''
  let line = heading.end
  for (const item of direct) {
    freeform += slice(line, item.start)
    line = item.end
  }
  return {
    url: optional(reading.url),
    line: heading.start + 1,
    level: heading.level,
    changes: changesOf(direct),
    sections: freezeList(
      groups.map(
        ({
          reading: {
            title,
            heading: { start, level },
          },
          items,
        }) => Object.freeze({ title, line: start + 1, level, changes: changesOf(items) }),
      ),
    ),
    freeformText: trimBlankLines(freeform + slice(line, end)),
    notes: trimBlankLines(slice(heading.end, end)),
  }
}
