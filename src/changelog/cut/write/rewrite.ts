// The edits that carry out a plan. Insertions at one line keep the order in which they are given here.
import type { Blocks, Lines } from '../../blocks/blocks.js'
import { isBlank, skipBlankLines, type Source } from '../../blocks/source.js'
import { ANCHOR, withAnchor } from '../../outline/body-end.js'
import { isInBody, type OutlineEntry } from '../../outline/entries.js'
import type { Outline } from '../../outline/outline.js'
import { inserting, removing, replacing, type Edit } from '../edits.js'
import type { LinkedDocument } from '../links/definitions.js'
import { isReadAsUnreleased, isStanding } from '../open/open-entry.js'
import { markLineOf, removalsOf } from '../open/template.js'
import type { Place, Plan } from '../plan/plan.js'
import { combined, editing, written, type Rewrite, type Written } from '../written.js'
import type { Attempt } from './attempts.js'
import { withText } from './heading/lines.js'
import { linkSettingFor, type LinkSetting } from './links/setting.js'
import { removeDefinitions, reopenDefinitions, reopenLine } from './links/unreleased-link.js'
import { endsInDateLine, openingFor } from './opening.js'
import { withoutStaleVersion } from './version-to-come.js'

/** One attempt at a plan, as far as its edits need it. */
interface Writing {
  readonly plan: Plan
  readonly source: Source
  readonly setting: LinkSetting
  /** Its edits are those of the release's link definitions. */
  readonly opening: Written<string[]>
}

/** What the release goes without. A one-time entry has no other place for its template, and keeps it. */
const removalsFrom = (outlined: OutlineEntry, { plan, source }: Writing): ReadonlyArray<Lines> => {
  if (isStanding(plan.open) || plan.notes) return plan.template.removals
  const line = markLineOf(outlined, source)
  return line === undefined ? [] : removalsOf([{ start: line, end: line + 1 }], source)
}

/** A date's line or the caller's notes must not run into the line that follows them. */
const openingWithGap = (outlined: OutlineEntry, writing: Writing): string[] => {
  const { plan, source, opening } = writing
  const { end } = outlined.heading
  const [removal] = removalsFrom(outlined, writing)
  const next = source.line(removal?.start === end ? removal.end : end)
  const needsGap = (endsInDateLine(opening.value) || plan.notes) && !isBlank(next)
  return needsGap ? [...opening.value, ''] : opening.value
}

/** The heading of the entry is replaced, and so is an anchor that would be stale or doubled. */
const insteadOfEntry = (outlined: OutlineEntry, writing: Writing): Rewrite => {
  const lines = openingWithGap(outlined, writing)
  const losesAnchor = isStanding(writing.plan.open) || ANCHOR.test(lines[0] ?? '')
  const old = losesAnchor ? withAnchor(outlined.heading, writing.source) : outlined.heading
  return editing({ ...removing(old), lines })
}

/** A standing heading as it is after the release, with the definitions that it has in its body. */
const freshHeading = (outlined: OutlineEntry, writing: Writing): Written<string[]> => {
  const { plan, source, setting } = writing
  const old = outlined.heading
  const rename = (name: string): string => withoutStaleVersion(name, plan.version, plan.registry)
  const line = rename(source.line(old.line))
  const isOthers = plan.open.kind === 'unreleased' && !plan.movesUnreleased
  const text = isOthers ? written(line) : reopenLine(line, setting)
  const { edits, problems } = reopenDefinitions(setting, rename)
  const inBody = edits.filter(({ start }) => isInBody(start, outlined))
  const below = inBody.flatMap(({ start, lines }) => (start === old.end ? lines : ['', ...lines]))
  const elsewhere = edits.filter((edit) => !inBody.includes(edit))
  const removals = removalsOf(inBody, source).map(removing)
  return written(
    [...withText(old, source, text.value), ...below],
    { edits: [...elsewhere, ...removals], problems },
    text,
  )
}

/** The heading of the entry stays with its template, on the side where the next changes belong. */
const besideEntry = (outlined: OutlineEntry, writing: Writing): Rewrite => {
  const { plan, source } = writing
  const old = outlined.heading
  const lines = openingWithGap(outlined, writing)
  const fresh = freshHeading(outlined, writing)
  if (plan.oldestFirst) {
    const moved = inserting(outlined.end, ['', ...fresh.value].concat(plan.template.lines))
    return combined([fresh, editing({ ...removing(old), lines }, moved)])
  }
  // Lines that are not written anew keep their own line ends.
  const isSame = fresh.value.join('\n') === source.slice(old.start, old.end).replace(/\n$/, '')
  const renewed = isSame ? [] : [{ ...removing(old), lines: fresh.value }]
  const release = inserting(old.end, plan.template.lines.concat('', lines))
  return combined([fresh, editing(...renewed, release)])
}

const fromEntry = (place: Exclude<Place, { kind: 'new' }>, writing: Writing): Rewrite => {
  const { plan, opening } = writing
  const write = place.kind === 'beside entry' ? besideEntry : insteadOfEntry
  const removals = { edits: removalsFrom(place.outlined, writing).map(removing), problems: [] }
  const entry = combined([write(place.outlined, writing), removals])
  // A definition within the release follows its heading, and precedes a heading that has moved down.
  const ordered = plan.oldestFirst ? [opening, entry] : [entry, opening]
  return { ...combined(ordered), problems: combined([opening, entry]).problems }
}

/** A definition that is put at the same line belongs below the notes. */
const asNew = (line: number, { plan, opening }: Writing): Rewrite => {
  const gap = editing(inserting(line, ['']))
  const release = [editing(inserting(line, opening.value)), opening]
  return combined(plan.oldestFirst ? [gap, ...release] : [...release, gap])
}

/** With the anchor above it and the blank lines below it. */
const removingSection = (section: OutlineEntry, blocks: Blocks): Edit => {
  const end = skipBlankLines(blocks.source, section.end, blocks.end)
  return removing({ start: withAnchor(section.heading, blocks.source).start, end })
}

/** What is still to do about Unreleased and its link, once the entry has been dealt with. */
const aroundUnreleased = ({ unreleased, blocks }: Outline, writing: Writing): Rewrite => {
  const { plan, source, setting } = writing
  if (plan.place.kind === 'beside entry') return editing()
  const section = isReadAsUnreleased(plan.open) ? undefined : unreleased
  const ofEntry = removeDefinitions(setting.ofStanding, setting)
  if (plan.unreleased === 'removed') {
    const removal = section ? editing(removingSection(section, blocks)) : editing()
    return combined([ofEntry, removeDefinitions(setting.ofUnreleased, setting), removal])
  }
  const definitions = reopenDefinitions({ ...setting, ofStanding: [] })
  if (!section || !plan.movesUnreleased) return combined([ofEntry, definitions])
  const text = reopenLine(source.line(section.heading.line), setting)
  return combined([
    ofEntry,
    definitions,
    text,
    editing(replacing(section.heading.line, text.value)),
  ])
}

/** One rewrite for each attempt. */
export const rewritesFor = (
  document: LinkedDocument,
  plan: Plan,
  attempts: ReadonlyArray<Attempt>,
): Rewrite[] => {
  const { source } = document.outline.blocks
  const { place } = plan
  const setting = linkSettingFor(document, plan)
  return attempts.map((attempt) => {
    const writing = { plan, source, setting, opening: openingFor(plan, attempt, source, setting) }
    return combined([
      place.kind === 'new' ? asNew(place.line, writing) : fromEntry(place, writing),
      aroundUnreleased(document.outline, writing),
    ])
  })
}
