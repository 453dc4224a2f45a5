import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../../support/result.js'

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
}

export const refuse = (_tag: Refusal['_tag'], message: string): Either<Refusal, never> =>
  left({ _tag, message })
