// The edits that make a release of Unreleased, or of a pending one.
import { unwrap } from '../../support/result.js'
import { isBlank, type Source } from '../blocks/source.js'
import { NEXT, PENDING } from '../heading/vocabulary.js'
import type { OutlineEntry } from '../outline/entries.js'
import type { Document } from '../parse-changelog.js'
import type { Release } from '../records/changelog.js'
import { inserting, replacing, type Edit } from './edits.js'
import { unreleasedLink, type FindDefinition } from './links/definitions.js'
import { makeLinker, type Linker } from './links/linker.js'
import { unlessTooLong, type Linked } from './links/urls.js'
import { headingLike, withText, type Model } from './new-heading.js'
import type { Plan } from './plan.js'
import { templateOf, type Template } from './template.js'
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

const draftAt = ({ outline }: Document, line: number | undefined): OutlineEntry | undefined =>
  [outline.unreleased, ...outline.releases].find(
    (draft) => draft && draft.heading.line + 1 === line,
  )

const linkerFor = (
  document: Document,
  find: FindDefinition,
  plan: Plan,
  draft: OutlineEntry,
): Linker => {
  const { version, previous, earlier, unreleasedUrl } = plan
  const linked = (release: Release): Linked => ({
    version: release.version,
    url: unlessTooLong(unwrap(release.url) ?? find(release.version.original)?.url),
  })
  const { label, url } = unreleasedLink(document, find)
  const newest = draftAt(document, earlier[0]?.line)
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
    newestBody: newest && { start: newest.heading.end, end: newest.end },
    bodyEnd: draft.end,
    growsDown: plan.growsDown,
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

/** The new heading goes above the notes, and Unreleased to the side where the next changes belong. */
const fromUnreleased = (
  draft: OutlineEntry,
  source: Source,
  { lines: template, removals }: Template,
  plan: Plan,
  { model, date, alwaysDate }: Attempt,
  linker: Linker,
): Edit[] => {
  const { version, entry, earlier } = plan
  const highest = earlier.reduce((level, release) => Math.min(level, release.level), Infinity)
  const level = Math.min(model?.release.level ?? entry.level, Math.max(highest, entry.level))
  const previous = plan.previous?.version ?? version
  const heading = model
    ? headingLike(model, source, { version, previous, date, alwaysDate, level }, linker)
    : firstHeading(draft, source, plan, date, linker)

  const old = draft.heading
  const text = linker.reopen(source.line(old.line), (name) => withoutStaleVersion(name, version))
  const fresh = withText(old, source, text)
  const removing = removals.map((lines) => ({ ...lines, lines: [] }))
  // A date's line must not run into the first line of the notes.
  const firstLine = source.line(removals[0]?.start === old.end ? removals[0].end : old.end)
  const start = heading.at(-2) === '' && !isBlank(firstLine) ? [...heading, ''] : heading
  if (plan.growsDown)
    return [
      { ...old, lines: start },
      ...removing,
      inserting(draft.end, ['', ...fresh, ...template]),
    ]
  const renewed = text === source.line(old.line) ? [] : [{ ...old, lines: fresh }]
  return [...renewed, inserting(old.end, [...template, '', ...start]), ...removing]
}

/** `Released: TBD` has its own word before the date. */
const SAYS_RELEASED = /^\W*(?:released?|date)\b/i

/** The date takes the place of the word that says "not yet", in the heading or on the line below. */
const fromPending = (draft: OutlineEntry, source: Source, date: string, linker: Linker): Edit[] => {
  const { heading } = draft
  const text = linker.close(source.line(heading.line))
  const word = [PENDING, NEXT].find((pattern) => pattern.test(text))
  const edit = {
    ...heading,
    lines: withText(heading, source, word ? text.replace(word, date) : text),
  }
  if (word) return [edit]
  let line = heading.end
  while (line < draft.end && isBlank(source.line(line))) line++
  const below = source.line(line)
  const words = SAYS_RELEASED.test(below) ? date : `Released ${date}`
  return [edit, replacing(line, below.replace(PENDING, words))]
}

/** The link of an Unreleased section above a pending release starts at that release from now on. */
const reopenedAbove = ({ outline }: Document, linker: Linker): Edit[] => {
  const { source } = outline.blocks
  const line = outline.unreleased?.heading.line ?? -1
  const text = linker.reopen(source.line(line))
  return text === source.line(line) ? [] : [replacing(line, text)]
}

/** The edits for one attempt, with a sentence for each link that could not be written. */
export interface Rewrite {
  readonly edits: ReadonlyArray<Edit>
  readonly problems: ReadonlyArray<string>
}

export const rewriterFor = (
  document: Document,
  find: FindDefinition,
  plan: Plan,
): ((attempt: Attempt) => Rewrite) => {
  const { source } = document.outline.blocks
  const draft = draftAt(document, plan.entry.line)
  if (!draft) return () => ({ edits: [], problems: [] })
  const template = plan.isPending ? undefined : templateOf(draft, document.outline.blocks)
  return (attempt) => {
    const linker = linkerFor(document, find, plan, draft)
    const edits = template
      ? fromUnreleased(draft, source, template, plan, attempt, linker)
      : [...fromPending(draft, source, attempt.date, linker), ...reopenedAbove(document, linker)]
    return { edits: [...linker.edits, ...edits], problems: linker.problems }
  }
}
