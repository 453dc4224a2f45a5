import type { Either } from 'fp-ts/lib/Either.js'
import { compareBuild } from '../../compare/index.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry } from '../../registry/registry.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { checkVersion, type Version } from '../../version/version.js'
import { isIsoDate } from '../heading/dates.js'
import {
  readDocument,
  type ChangelogError,
  type ChangelogOptions,
  type Document,
} from '../parse-changelog.js'
import type { Changelog, Release } from '../records/changelog.js'
import { allChanges, onlyPackage } from '../records/queries.js'
import { isEmpty } from '../records/strict.js'
import { applyEdits, type Edit } from './edits.js'
import { refuse, type Refusal } from './errors.js'
import { dateLike, headingLike, type Model } from './new-heading.js'
import { planCut, type Plan } from './plan.js'
import { fromPending, fromUnreleased, linkEdits } from './rewrite.js'

export interface CutOptions extends ChangelogOptions {
  /** Whose release it is, in a changelog of several packages. */
  readonly package?: string | undefined
  /** Writes the date even where the earlier releases have none. */
  readonly alwaysDate?: boolean | undefined
}

export interface Cut {
  /** As the new heading has it. */
  readonly version: Version
  /** The whole new document. */
  readonly text: string
  /** What that text reads as. */
  readonly changelog: Changelog
}

export type CutError = ChangelogError | Refusal

/** The latest heading may be too odd to copy, so a few before it are tried too. */
const MAX_MODELS = 3

const modelsOf = ({ changelog, outline }: Document, { earlier }: Plan): Model[] =>
  earlier.slice(0, MAX_MODELS).flatMap((release) => {
    const draft = outline.releases[changelog.releases.indexOf(release)]
    return draft ? { release, draft } : []
  })

/** The first release of a file follows Keep a Changelog, with brackets if Unreleased has them. */
const firstHeading = (
  level: number,
  unreleased: string,
  version: Version,
  date: string,
): string[] => {
  const name = unreleased.startsWith('[') ? `[${version.original}]` : version.original
  return [`${'#'.repeat(level)} ${name} - ${date}`]
}

const editsFor = (
  document: Document,
  plan: Plan,
  model: Model | undefined,
  date: string,
  alwaysDate: boolean,
): Edit[] => {
  const { source, outline } = document
  const { version, entry, isPending, earlier } = plan
  const draft = [outline.unreleased, ...outline.releases].find(
    (other) => other?.reading.heading.line === entry.line - 1,
  )
  if (!draft) return []
  const links = (text: string): Edit[] =>
    linkEdits(source, text, version, outline.unreleased, modelsOf(document, plan)[0])
  const { text } = draft.reading.heading
  if (isPending) return [...fromPending(draft, source, version, date), ...links(text)]

  const highest = earlier.reduce((level, release) => Math.min(level, release.level), Infinity)
  const level = Math.min(model?.release.level ?? entry.level, Math.max(highest, entry.level))
  const heading = model
    ? headingLike(model, source, { version, date, alwaysDate, level })
    : firstHeading(level, text, version, date)
  const isOldestFirst = entry.line > (earlier[0]?.line ?? Infinity)
  return [
    ...fromUnreleased(draft, source, version, heading, isOldestFirst),
    ...links(heading.join(' ')),
  ]
}

/** All that a release says, less the lines that it stands on. */
const essenceOf = (release: Release): string =>
  JSON.stringify(release, (key, value: unknown) => (key === 'line' ? undefined : value))

/** The new release, if the text now has it as planned and every other release as before. */
const verify = (
  before: Changelog,
  after: Changelog,
  plan: Plan,
  date: string,
): Release | undefined => {
  const others = before.releases.filter((release) => release !== plan.entry).map(essenceOf)
  const essences = after.releases.map(essenceOf)
  const index = essences.findIndex((essence, at) => essence !== others[at])
  const cut = after.releases[index]
  const fresh = unwrap(after.unreleased)
  const isRight =
    cut &&
    essences.filter((_, at) => at !== index).join() === others.join() &&
    compareBuild(cut.version, plan.version) === 0 &&
    JSON.stringify(allChanges(cut)) === JSON.stringify(allChanges(plan.entry)) &&
    after.warnings.length <= before.warnings.length &&
    !cut.pending &&
    (unwrap(cut.date) ?? date) === date &&
    (plan.isPending
      ? cut.date._tag === 'Some'
      : fresh &&
        isEmpty(fresh) &&
        cut.label._tag === 'None' &&
        !cut.yanked &&
        cut.notes.endsWith(plan.entry.notes))
  return isRight ? cut : undefined
}

/**
 * Makes Unreleased a release in the style of the text's own headings, or gives a pending release its
 * date. `target` is a version, or `'major'`, `'minor'` or `'patch'`. Every other character stays.
 *
 * @example cutRelease('minor', '2024-03-01')(markdown) // Right: { version, text, changelog }
 */
export const cutRelease = (
  target: Version | string,
  date: string,
  options: CutOptions = {},
): ((text: unknown) => Either<CutError, Cut>) => {
  const { registry = defaultRegistry, alwaysDate = false } = options
  checkRegistry(registry)
  if (typeof target !== 'string') checkVersion(target)

  return (input) => {
    if (typeof date !== 'string' || !isIsoDate(date))
      return refuse('InvalidDate', `${quote(`${date}`)} is no date. Write one like 2024-01-31.`)
    const document = readDocument(input, options)
    if (document._tag === 'Left') return document
    const before = document.right.changelog
    const plan = planCut(onlyPackage(before, options.package), target, registry)
    if (plan._tag === 'Left') return plan

    // Each try is read back, so a style that cannot be copied faithfully is refused, never guessed.
    const models = modelsOf(document.right, plan.right)
    for (const model of models.length > 0 ? models : [undefined]) {
      for (const written of new Set([dateLike(model, date), date])) {
        const edits = editsFor(document.right, plan.right, model, written, alwaysDate)
        const text = applyEdits(input as string, edits)
        const after = readDocument(text, options)
        if (after._tag === 'Left') continue
        const { changelog } = after.right
        const cut = verify(before, changelog, plan.right, date)
        if (cut) return right(Object.freeze({ version: cut.version, text, changelog }))
      }
    }
    return refuse(
      'CannotWrite',
      `${quote(plan.right.version.original)} cannot be written in the style of this changelog without a loss. Add it by hand.`,
    )
  }
}
