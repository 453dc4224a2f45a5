// Turns a plan into edits. Insertions at the same line are applied in the order given here.
//
// "The entry" is the entry that becomes the release. A standing entry, such as Unreleased, keeps
// its heading for the next release, while a one-time entry, such as `1.2 (TBD)`, gives it up. An
// entry's template is its empty subheadings, placeholders and comments.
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

/** What the functions here need in order to write one attempt at the release. */
interface Writing {
  readonly plan: Plan
  readonly source: Source
  readonly setting: LinkSetting
  /**
   * The new heading and any notes from the caller, with the edits to the release's link
   * definitions.
   */
  readonly opening: Written<string[]>
}

/**
 * The lines of the entry to leave out of the release, which are normally its template. A one-time
 * entry has nowhere else to put its template, and keeps it unless the caller supplies notes. It
 * loses only a first line such as `Released XXXX-XX-XX`.
 */
const removalsFrom = (outlined: OutlineEntry, { plan, source }: Writing): ReadonlyArray<Lines> => {
  if (isStanding(plan.open) || plan.notes) return plan.template.removals
  const line = markLineOf(outlined, source)
  return line === undefined ? [] : removalsOf([{ start: line, end: line + 1 }], source)
}

/**
 * The opening lines of the release, followed by a blank line if a date line or the caller's notes
 * would otherwise run into the next line.
 */
const openingWithGap = (outlined: OutlineEntry, writing: Writing): string[] => {
  const { plan, source, opening } = writing
  const { end } = outlined.heading
  const [removal] = removalsFrom(outlined, writing)
  const next = source.line(removal?.start === end ? removal.end : end)
  const needsGap = (endsInDateLine(opening.value) || plan.notes) && !isBlank(next)
  return needsGap ? [...opening.value, ''] : opening.value
}

/**
 * Replaces the entry's heading with the release's. An anchor above the old heading is removed if
 * the entry is a standing one, or if the new heading brings its own anchor.
 */
const insteadOfEntry = (outlined: OutlineEntry, writing: Writing): Rewrite => {
  const lines = openingWithGap(outlined, writing)
  const losesAnchor = isStanding(writing.plan.open) || ANCHOR.test(lines[0] ?? '')
  const old = losesAnchor ? withAnchor(outlined.heading, writing.source) : outlined.heading
  return editing({ ...removing(old), lines })
}

/**
 * The heading of a standing entry as it is after the cut, with its link updated. If the link's
 * definition was in the entry's body, it moves along with the heading.
 */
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

/**
 * Writes the release next to the entry's heading. That heading stays, with its template, on the
 * newer side of the release.
 */
const besideEntry = (outlined: OutlineEntry, writing: Writing): Rewrite => {
  const { plan, source } = writing
  const old = outlined.heading
  const lines = openingWithGap(outlined, writing)
  const fresh = freshHeading(outlined, writing)
  if (plan.oldestFirst) {
    const moved = inserting(outlined.end, ['', ...fresh.value].concat(plan.template.lines))
    return combined([fresh, editing({ ...removing(old), lines }, moved)])
  }
  // An unchanged heading is not rewritten, so that it keeps its line endings.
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
  // The order matters for insertions at the same line. A link definition within the release must
  // follow the release's heading, and precede an Unreleased heading that has moved down.
  const ordered = plan.oldestFirst ? [opening, entry] : [entry, opening]
  return { ...combined(ordered), problems: combined([opening, entry]).problems }
}

/**
 * Inserts a release that has no entry. A link definition that is inserted at the same line goes
 * below the notes.
 */
const asNew = (line: number, { plan, opening }: Writing): Rewrite => {
  const gap = editing(inserting(line, ['']))
  const release = [editing(inserting(line, opening.value)), opening]
  return combined(plan.oldestFirst ? [gap, ...release] : [...release, gap])
}

/** Removes a section, with the anchor above it and the blank lines below it. */
const removingSection = (section: OutlineEntry, blocks: Blocks): Edit => {
  const end = skipBlankLines(blocks.source, section.end, blocks.end)
  return removing({ start: withAnchor(section.heading, blocks.source).start, end })
}

/**
 * Updates or removes the Unreleased section and its link, unless `besideEntry` handles the links.
 */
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

/** The edits for each attempt, in the order of `attempts`. */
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
