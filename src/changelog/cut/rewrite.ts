// The edits that make a release of an open entry, or of the notes that the caller supplies.
import { unwrap } from '../../support/result.js'
import type { Lines } from '../blocks/blocks.js'
import { isBlank, type Source } from '../blocks/source.js'
import { ANCHOR } from '../outline/body-end.js'
import type { OutlineEntry } from '../outline/entries.js'
import type { Document } from '../parse-changelog.js'
import type { Release } from '../records/changelog.js'
import { inserting, removing, replacing, type Edit } from './edits.js'
import { labelIn, unreleasedLink, type FindDefinition } from './links/definitions.js'
import { makeLinker, type Linker } from './links/linker.js'
import { unlessTooLong, type Linked } from './links/urls.js'
import { headingLike, withText, type Model } from './new-heading.js'
import { outlineOf } from './open/open-entry.js'
import { inOwnStyle, versionTextOf } from './own-heading.js'
import type { Plan } from './plan.js'
import { markLineOf, removalsOf } from './template.js'
import { withoutStaleVersion } from './version-to-come.js'

/** One way to write the release. */
export interface Attempt {
  /** The release whose heading is copied. A file's first release has none. */
  readonly model: Model | undefined
  /** As it is to be written. */
  readonly date: string
  readonly alwaysDate: boolean
}

/** Enough to find the base of a stale link, and few enough to look for each in a URL. */
const MAX_HISTORY = 50

/** With the anchor above it, which belongs to it. reStructuredText has a blank line between them. */
const withAnchor = ({ start, end }: Lines, source: Source): Lines => {
  const above = isBlank(source.line(start - 1)) ? start - 2 : start - 1
  return { start: ANCHOR.test(source.line(above)) ? above : start, end }
}

/** Where a release goes that has no entry to take the place of. */
const lineForNew = ({ outline }: Document, { growsDown }: Plan): number => {
  const { releases, blocks } = outline
  if (growsDown) return releases.at(-1)?.end ?? blocks.end
  return releases[0] ? withAnchor(releases[0].heading, blocks.source).start : blocks.end
}

const linkerFor = (document: Document, find: FindDefinition, plan: Plan): Linker => {
  const { version, previous, earlier, unreleasedUrl, open, growsDown } = plan
  const linked = (release: Release): Linked => ({
    version: release.version,
    url: unlessTooLong(unwrap(release.url) ?? find(release.version.original)?.url),
  })
  const { label, url } = unreleasedLink(document, find)
  const newest = earlier[0] && outlineOf(document, earlier[0])
  const ownLine = document.outline.blocks.source.line(open?.outlined.heading.line ?? -1)
  return makeLinker({
    history: {
      version,
      previous: previous && linked(previous),
      earlier: earlier.slice(0, MAX_HISTORY).map(linked),
      unreleasedUrl: unlessTooLong(unreleasedUrl),
    },
    find,
    unreleasedLabel: label,
    movesUnreleased: url === unreleasedUrl,
    own:
      open?.isStanding === false
        ? { url: unwrap(open.entry.url), label: labelIn(ownLine, find) }
        : undefined,
    newestBody: newest && { start: newest.heading.end, end: newest.end },
    bodyEnd: open?.outlined.end ?? lineForNew(document, plan),
    growsDown,
  })
}

/** The first release of a file follows Keep a Changelog, with brackets if Unreleased has them. */
const firstHeading = (
  { heading }: OutlineEntry,
  source: Source,
  { version: { original } }: Plan,
  date: string,
  linker: Linker,
): string[] => {
  const link = { text: '', url: undefined, label: '', write: (text: string) => `[${text}]` }
  const name = heading.text.startsWith('[')
    ? (linker.copy(link, original, original) ?? link.write(original))
    : original
  return heading.end - heading.start > 1
    ? withText(heading, source, `${name} - ${date}`)
    : [`${'#'.repeat(heading.level)} ${name} - ${date}`]
}

/** The lines that start the release, whatever entry it is made of. */
const headingFor = (plan: Plan, attempt: Attempt, source: Source, linker: Linker): string[] => {
  const { version, open, earlier, label } = plan
  const { model, date, alwaysDate } = attempt
  if (model) {
    const highest = earlier.reduce((level, release) => Math.min(level, release.level), Infinity)
    const level =
      open?.outlined.heading.role === 'release'
        ? open.entry.level
        : Math.min(model.release.level, Math.max(highest, open?.entry.level ?? 0))
    const previous = plan.previous?.version ?? version
    return headingLike(model, source, { version, previous, date, alwaysDate, level, label }, linker)
  }
  if (!open) return []
  const { heading } = open.outlined
  if (open.isStanding || versionTextOf(heading) === undefined)
    return firstHeading(open.outlined, source, plan, date, linker)
  const line = source.line(heading.line).trimEnd()
  const text = inOwnStyle(line, heading, version, alwaysDate ? date : undefined, plan.entry)
  return withText(heading, source, linker.close(text))
}

/** The heading, and below it any notes of the caller, with a gap if the model has one. */
const withNotes = (
  heading: string[],
  { notes }: Plan,
  { model }: Attempt,
  source: Source,
): string[] => {
  if (!notes) return heading
  const hasGap = !model || isBlank(source.line(model.outlined.heading.end)) || heading.at(-2) === ''
  return heading.concat(hasGap ? [''] : [], notes)
}

/** What the release goes without. A pending one has no other place for its template, and keeps it. */
const removalsFor = (outlined: OutlineEntry, plan: Plan, source: Source): ReadonlyArray<Lines> => {
  if (plan.open?.isStanding || plan.notes) return plan.template?.removals ?? []
  const line = markLineOf(outlined, source)
  return line === undefined ? [] : removalsOf([{ start: line, end: line + 1 }], source)
}

/** The new heading goes above the notes, and a standing one to the side where the next changes belong. */
const fromEntry = (
  outlined: OutlineEntry,
  opening: string[],
  plan: Plan,
  source: Source,
  linker: Linker,
): Edit[] => {
  const old = outlined.heading
  const removals = removalsFor(outlined, plan, source)
  // A date's line or the caller's notes must not run into the line that follows them.
  const firstLine = source.line(removals[0]?.start === old.end ? removals[0].end : old.end)
  const needsGap = (opening.at(-2) === '' || plan.notes) && !isBlank(firstLine)
  const start = needsGap ? [...opening, ''] : opening
  const edits = removals.map(removing)

  if (!plan.open?.isStanding || !plan.keepUnreleased) {
    const losesAnchor = plan.open?.isStanding === true || ANCHOR.test(start[0] ?? '')
    return [{ ...removing(losesAnchor ? withAnchor(old, source) : old), lines: start }, ...edits]
  }
  const template = plan.template?.lines ?? []
  const text = linker.reopen(source.line(old.line), (name) =>
    withoutStaleVersion(name, plan.version),
  )
  const fresh = withText(old, source, text)
  if (plan.growsDown)
    return [
      { ...removing(old), lines: start },
      ...edits,
      inserting(outlined.end, ['', ...fresh].concat(template)),
    ]
  const renewed = text === source.line(old.line) ? [] : [{ ...removing(old), lines: fresh }]
  return [...renewed, inserting(old.end, template.concat('', start)), ...edits]
}

/** Unreleased starts at the new release from now on, or goes with its link. */
const besideRelease = ({ outline }: Document, plan: Plan, linker: Linker): Edit[] => {
  const { unreleased, blocks } = outline
  const { source } = blocks
  const isCut = unreleased !== undefined && unreleased === plan.open?.outlined
  if (plan.dropsUnreleased) {
    linker.dropUnreleased()
    if (!unreleased || isCut) return []
    const { start } = withAnchor(unreleased.heading, source)
    let { end } = unreleased
    while (end < blocks.end && isBlank(source.line(end))) end++
    return [removing({ start, end })]
  }
  if (plan.open?.isStanding && plan.keepUnreleased) return []
  const line = isCut ? -1 : (unreleased?.heading.line ?? -1)
  const text = linker.reopen(source.line(line))
  return text === source.line(line) ? [] : [replacing(line, text)]
}

/** The edits for one attempt, with a sentence for each link that could not be written. */
export interface Rewrite {
  readonly edits: ReadonlyArray<Edit>
  readonly problems: ReadonlyArray<string>
}

export const rewriterFor =
  (document: Document, find: FindDefinition, plan: Plan) =>
  (attempt: Attempt): Rewrite => {
    const { source } = document.outline.blocks
    const linker = linkerFor(document, find, plan)
    const opening = withNotes(headingFor(plan, attempt, source, linker), plan, attempt, source)
    const beside = besideRelease(document, plan, linker)
    if (plan.open) {
      const edits = fromEntry(plan.open.outlined, opening, plan, source, linker)
      // Of two insertions at one line, a link definition follows the caller's notes and precedes Unreleased.
      const ordered =
        plan.notes && !plan.growsDown ? edits.concat(linker.edits) : linker.edits.concat(edits)
      return { edits: ordered.concat(beside), problems: linker.problems }
    }
    // A link definition that is put at the same line belongs below the notes.
    const line = lineForNew(document, plan)
    const edits = plan.growsDown
      ? [inserting(line, [''].concat(opening)), ...linker.edits]
      : [inserting(line, opening), ...linker.edits, inserting(line, [''])]
    return { edits, problems: linker.problems }
  }
