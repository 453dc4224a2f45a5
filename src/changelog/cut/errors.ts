import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { lineOf, type Heading } from '../heading/heading.js'
import type { ChangelogError } from '../parse-changelog.js'
import type { Release } from '../records/changelog.js'

/** The reason why a release cannot be cut in a changelog that was read. */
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
  /** The options that the message points to, if it points to any. */
  readonly options?: ReadonlyArray<'entry' | 'notes' | 'package'>
}

/** The reason why `cutRelease` made no release. */
export type CutError = ChangelogError | Refusal

export const refuse = (
  _tag: Refusal['_tag'],
  message: string,
  ...options: NonNullable<Refusal['options']>
): Either<Refusal, never> =>
  left({ _tag, message, ...(options.length > 0 && { options: Object.freeze(options) }) })

/** A heading as a message names it. */
export const cite = (heading: Heading): string =>
  `${quote(heading.title)} on line ${lineOf(heading)}`

export const citeRelease = ({ version, line }: Release): string =>
  `${quote(version.original)} on line ${line}`
