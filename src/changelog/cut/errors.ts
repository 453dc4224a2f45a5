import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../../support/result.js'

/** Why a changelog cannot be given this release. */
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
