import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../support/result.js'

/**
 * An `OsvError` says why it is not known whether a version is affected. Never take it to mean "not
 * affected".
 */
export interface OsvError {
  readonly _tag:
    | 'InvalidEntry'
    | 'TooLarge'
    | 'NoVersions'
    | 'UnknownEcosystem'
    | 'UnknownRangeType'
    | 'UnknownEvent'
    | 'UnreadableBound'
    | 'UnreadableVersion'
  readonly message: string
}

export const unknown = (_tag: OsvError['_tag'], message: string): Either<OsvError, never> =>
  left({ _tag, message })
