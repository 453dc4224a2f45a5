import type { Either } from 'fp-ts/lib/Either.js'
import { isGitTag, type GitTag } from '../../parse/git-tag/git-tag.js'
import { withParsedTags } from '../../registry/extend.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry } from '../../registry/registry.js'
import { isIsoDate } from '../../support/calendar.js'
import { freezeList } from '../../support/list.js'
import { left, mapRight, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { checkVersion, type Version } from '../../version/version.js'
import { MAX_HEADING_LENGTH } from '../heading/inline.js'
import {
  parseChangelogWith,
  readDocument,
  type ChangelogError,
  type ChangelogOptions,
  type Document,
} from '../parse-changelog.js'
import type { Changelog } from '../records/changelog.js'
import { compareReleases, highestOf, RECENT } from '../records/lineage.js'
import { applyEdits } from './edits.js'
import { refuse, type Refusal } from './errors.js'
import { definitionsIn, unreleasedLink } from './links/definitions.js'
import { dateLike, type Model } from './new-heading.js'
import { outlineOf } from './open/open-entry.js'
import { isDated } from './open/pending.js'
import { planCut, type Plan } from './plan.js'
import { requestFor, type Request } from './request.js'
import { rewriterFor, type Attempt, type Rewrite } from './rewrite.js'
import { verify } from './verify.js'

/** The options of `cutRelease`. */
export interface CutOptions extends ChangelogOptions {
  /** Whose release it is, in a changelog of several packages. */
  readonly package?: string | undefined
  /** Writes the date even where the earlier releases have none. */
  readonly alwaysDate?: boolean | undefined
  /** Releases the one entry above the released ones whose heading contains this text, in any letter case. */
  readonly entry?: string | undefined
  /** The notes of the release, for a changelog that has no changes written for it. */
  readonly notes?: string | undefined
  /** With `false`, no empty Unreleased section stays, and no link for it. */
  readonly keepUnreleased?: boolean | undefined
}

/** A changelog after a release was cut in it. */
export interface Cut {
  /** As the new heading has it. */
  readonly version: Version
  /** The whole new document. */
  readonly text: string
  /** What that text reads as. */
  readonly changelog: Changelog
}

/** Something to check after a cut: a link that was not written, or a later version that is out. */
export interface CutWarning {
  readonly _tag: 'LinkNotWritten' | 'LaterVersion'
  readonly message: string
}

/** A `Cut`, with warnings about what is left to do by hand. */
export interface CutResult extends Cut {
  readonly warnings: ReadonlyArray<CutWarning>
}

/** The reason why `cutRelease` made no release. */
export type CutError = ChangelogError | Refusal

/** The latest heading may be too odd or too long to copy, so a few before it are tried too. */
const MAX_MODELS = 3

/** Among this many dates, one has a day below 10 as a rule, and shows whether days are padded. */
const MAX_DATES = 20

/** The ways to write the heading, the most faithful first. */
const attemptsFor = (
  document: Document,
  { earlier, open }: Plan,
  iso: string,
  alwaysDate: boolean,
): Attempt[] => {
  const models = earlier.slice(0, MAX_DATES).flatMap((release): Model | [] => {
    const outlined = outlineOf(document, release)
    return outlined ? { release, outlined } : []
  })
  const short = models.filter(({ outlined }) => outlined.heading.text.length <= MAX_HEADING_LENGTH)
  const copies = short.slice(0, MAX_MODELS).flatMap((model, index) =>
    Array.from(new Set([dateLike(short.slice(index), iso), iso]), (date) => ({
      model,
      date,
      alwaysDate,
    })),
  )
  // A pending release keeps its own style where no copy would hold its name or its link.
  const hasOwnStyle = open && (models.length === 0 || open.outlined.heading.candidate)
  if (!hasOwnStyle) return copies
  const hasDates = !earlier[0] || isDated(document, earlier[0])
  return [
    ...copies,
    { model: undefined, date: dateLike(short, iso), alwaysDate: alwaysDate || hasDates },
  ]
}

/** A version below one that is out is a backport, or else a typing mistake. */
const laterVersion = ({ version, earlier }: Plan): CutWarning[] => {
  const highest = highestOf(earlier.slice(0, RECENT))
  if (!highest || compareReleases(highest.version, version) < 0) return []
  const message = `The later version ${quote(highest.version.original)} is out already. Check that ${quote(version.original)} is meant as a backport.`
  return [{ _tag: 'LaterVersion', message }]
}

const warningsFor = (plan: Plan, problems: ReadonlyArray<string>): ReadonlyArray<CutWarning> => {
  const ofLinks = Array.from(new Set(problems), (message): CutWarning => ({
    _tag: 'LinkNotWritten',
    message,
  }))
  return freezeList([...laterVersion(plan), ...ofLinks].map((warning) => Object.freeze(warning)))
}

/** All that a cut needs of the old text. The outline, which is as large again, can then be let go. */
interface Prepared {
  readonly before: Changelog
  readonly plan: Plan
  readonly rewrites: ReadonlyArray<Rewrite>
}

const prepare = (
  input: unknown,
  request: Request,
  date: string,
  options: CutOptions,
): Either<CutError, Prepared> => {
  const document = readDocument(input, options)
  if (document._tag === 'Left') return document
  const before = document.right.changelog
  const find = definitionsIn(document.right.outline.blocks)
  const plan = planCut(document.right, request, unreleasedLink(document.right, find).url)
  if (plan._tag === 'Left') return plan
  const attempts = attemptsFor(document.right, plan.right, date, options.alwaysDate ?? false)
  const rewrites = attempts.map(rewriterFor(document.right, find, plan.right))
  return right({ before, plan: plan.right, rewrites })
}

/** Gives nothing if the new text does not read back as planned. */
const carryOut = (
  text: string,
  { before, plan }: Prepared,
  date: string,
  options: CutOptions,
): Either<CutError, Cut> | undefined => {
  const after = parseChangelogWith(options)(text)
  if (after._tag === 'Right') {
    const cut = verify(before, after.right, plan, date)
    return cut && right({ version: cut.version, text, changelog: after.right })
  }
  const { _tag, message } = after.left
  return _tag === 'TooLarge'
    ? left({ _tag, message: `With the new release, it would pass a limit. ${message}` })
    : undefined
}

/**
 * Turns the Unreleased section or a pending release into a release, in the style of the changelog's
 * own headings. `target` is a version, a git tag, or `'major'`, `'minor'` or
 * `'patch'`. The rest of the text stays as it is.
 *
 * @example cutRelease('minor', '2024-03-01')(markdown) // Right: { version, text, changelog, warnings }
 */
export const cutRelease = (
  target: GitTag | Version | string,
  date: string,
  given: CutOptions = {},
): ((text: unknown) => Either<CutError, CutResult>) => {
  const { registry: named = defaultRegistry } = given
  const version = isGitTag(target) ? target.version : target
  // A tag that the version was parsed with counts in the whole file, which is read back with it.
  const registry = withParsedTags(
    checkRegistry(named),
    typeof version === 'string' ? [] : checkVersion(version).tags,
  )
  const options = { ...given, registry }

  return (input) => {
    if (!isIsoDate(date))
      return refuse(
        'InvalidDate',
        `${quote(String(date))} is not a date. Write one like 2024-01-31.`,
      )
    const request = requestFor(target, options, registry)
    if (request._tag === 'Left') return request
    const prepared = prepare(input, request.right, date, options)
    if (prepared._tag === 'Left') return prepared
    const { plan, rewrites } = prepared.right
    for (const { edits, problems } of rewrites) {
      const cut = carryOut(applyEdits(input as string, edits), prepared.right, date, options)
      if (cut)
        return mapRight(cut, (made) =>
          Object.freeze({ ...made, warnings: warningsFor(plan, problems) }),
        )
    }
    const version = quote(plan.version.original)
    return refuse(
      'CannotWrite',
      plan.notes
        ? `The notes would not read back as those of ${version} alone. Remove from them any heading like that of a release, any unclosed code block or comment, and any link definition that the changelog has already.`
        : `${version} cannot be written in the style of this changelog without a loss. Add it by hand.`,
    )
  }
}
