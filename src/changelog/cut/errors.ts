import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { lineOf, type Heading } from '../heading/heading.js'
import type { ChangelogError } from '../parse-changelog.js'
import type { Release } from '../records/changelog.js'

/** The reason why `cutRelease` refuses a request, apart from errors in parsing the changelog. */
export interface Refusal {
  readonly _tag:
    | 'InvalidDate'
    | 'InvalidVersion'
    | 'SeveralPackages'
    | 'NoUnreleased'
    | 'EmptyRelease'
    | 'VersionExists'
    | 'CannotWrite'
  readonly message: string
  /** The options of `cutRelease` that the message suggests using, if it suggests any. */
  readonly options?: ReadonlyArray<'entry' | 'notes' | 'package'>
}

/** A `CutError` says why `cutRelease` made no release. */
export type CutError = ChangelogError | Refusal

export const refuse = (
  _tag: Refusal['_tag'],
  message: string,
  ...options: NonNullable<Refusal['options']>
): Either<Refusal, never> =>
  left({ _tag, message, ...(options.length > 0 && { options: Object.freeze(options) }) })

/** Names a heading in a message: `"Unreleased" on line 3`. */
export const cite = (heading: Heading): string =>
  `${quote(heading.title)} on line ${lineOf(heading)}`

export const citeRelease = ({ version, line }: Release): string =>
  `${quote(version.original)} on line ${line}`
