// Cuts a release: turns an unreleased entry of a changelog into a release. The cut is planned once
// and written in several ways (attempts). Each new text is parsed again, and the first that passes
// all checks is the result.
import type { Either } from 'fp-ts/lib/Either.js'
import type { GitTag } from '../../parse/git-tag/git-tag.js'
import { left, mapRight, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import { parseChangelogWith, readDocument } from '../parse-changelog.js'
import type { Changelog } from '../records/changelog.js'
import { applyEdits } from './edits.js'
import { refuse, type CutError, type Refusal } from './errors.js'
import { withDefinitions } from './links/definitions.js'
import { planCut, type Plan } from './plan/plan.js'
import { requestFor, type CutOptions, type Request } from './request.js'
import { isAsPlanned } from './verify/as-planned.js'
import { stockOf, type Stock } from './verify/stock.js'
import { verify } from './verify/verify.js'
import { warningsFor, type CutWarning } from './warnings.js'
import { attemptsFor } from './write/attempts.js'
import { rewritesFor } from './write/rewrite.js'
import type { Rewrite } from './written.js'

/** A `Cut` is a changelog to which a release has just been added. */
export interface Cut {
  /** The version of the release, as the new heading spells it. */
  readonly version: Version
  /** The whole new document. */
  readonly text: string
  /** The new document, parsed. */
  readonly changelog: Changelog
}

/** A `CutResult` is a `Cut` with warnings about what is left to check or do by hand. */
export interface CutResult extends Cut {
  readonly warnings: ReadonlyArray<CutWarning>
}

/**
 * Everything that a cut needs from the old document. The document's outline is about as large as
 * the parsed changelog, and is left out so that it can be garbage-collected.
 */
interface Prepared {
  /** The parts of the old text that must survive the cut. */
  readonly stock: Stock
  readonly plan: Plan
  /** The edits of each attempt, in the order in which they are tried. */
  readonly rewrites: ReadonlyArray<Rewrite>
}

const prepare = (text: unknown, request: Request): Either<CutError, Prepared> => {
  const read = readDocument(text, request)
  if (read._tag === 'Left') return read
  const document = withDefinitions(read.right)
  return mapRight(planCut(document, request), (plan) => ({
    stock: stockOf(document, request),
    plan,
    rewrites: rewritesFor(document, plan, attemptsFor(document, plan, request)),
  }))
}

/**
 * The refusal for when every attempt has failed. `harm` is the first damage that `verify` found in
 * any attempt, such as "line 5 would be lost".
 */
const refuseUnwritable = (plan: Plan, harm: string | undefined): Either<Refusal, never> => {
  const { version, notes, open, earlier } = plan
  const own = quote(version.original)
  const cause = harm === undefined ? '' : `, as ${harm}`
  if (notes)
    return refuse(
      'CannotWrite',
      `The notes would not read back as those of ${own} alone${cause}. Remove from them any heading like that of a release, any unclosed code block or comment, and any link definition that the changelog has already.`,
    )
  const entry = open.entry ? ` from line ${open.entry.line}` : ''
  const style = earlier[0] ? `line ${earlier[0].line}` : 'this changelog'
  return refuse(
    'CannotWrite',
    `${own}${entry} cannot be written in the style of ${style} without a loss${cause}. Add it by hand.`,
  )
}

/**
 * Applies each rewrite in turn, and returns the first new text that does no harm and parses as the
 * plan intends.
 */
const carryOut = (
  old: string,
  { stock, plan, rewrites }: Prepared,
  request: Request,
): Either<CutError, CutResult> => {
  let harm: string | undefined
  for (const rewrite of rewrites) {
    const text = applyEdits(old, rewrite.edits)
    const after = parseChangelogWith(request)(text)
    if (after._tag === 'Left') {
      const { _tag, message } = after.left
      if (_tag !== 'TooLarge') continue
      return left({ _tag, message: `With the new release, it would pass a limit. ${message}` })
    }
    const verdict = verify(old, stock, { text, changelog: after.right }, request)
    if (verdict._tag === 'Left') {
      harm ??= verdict.left
      continue
    }
    const release = verdict.right
    if (!isAsPlanned(stock.changelog, after.right, release, plan, request.date)) continue
    const warnings = warningsFor(plan, rewrite)
    return right(
      Object.freeze({ version: release.version, text, changelog: after.right, warnings }),
    )
  }
  return refuseUnwritable(plan, harm)
}

/**
 * Turns the Unreleased section or a pending release into a release, in the style of the changelog's
 * existing headings. `target` is a version, a parsed git tag, or `'major'`, `'minor'` or `'patch'`,
 * and `date` is an ISO date. The rest of the text stays as it is.
 *
 * @example cutRelease('minor', '2024-03-01')(markdown) // Right: { version, text, changelog, warnings }
 */
export const cutRelease = (
  target: GitTag | Version | string,
  date: string,
  options: CutOptions = {},
): ((text: unknown) => Either<CutError, CutResult>) => {
  const request = requestFor(target, date, options)
  return (text) => {
    if (request._tag === 'Left') return request
    const prepared = prepare(text, request.right)
    return prepared._tag === 'Left'
      ? prepared
      : carryOut(text as string, prepared.right, request.right)
  }
}
