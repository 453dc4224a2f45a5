import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'

/** The error for a version that has a part which the build number cannot hold. */
export interface DoesNotFit {
  readonly _tag: 'DoesNotFit'
  readonly message: string
  readonly input: string
  readonly part:
    | 'epoch'
    | 'major'
    | 'minor'
    | 'patch'
    | 'extra number'
    | 'tag count'
    | 'tag weight'
    | 'tag number'
    | 'extra tag number'
    | 'result'
  readonly value: number
  /** The upper or lower limit that `value` is outside of. */
  readonly limit: number
}

/** The error for a version that has a tag, such as `hotfix`, which the given registry lacks. */
export interface UnknownTag {
  readonly _tag: 'UnknownTag'
  readonly message: string
  readonly input: string
  /**
   * The tag's registered name, or the alias that was written if the registry lacks only that alias.
   */
  readonly name: string
}

/** The reason why a version has no build number. */
export type BuildNumberError = DoesNotFit | UnknownTag

/**
 * The advice from `buildNumberDotted` and `legacyBuildNumber`, whose limits the caller cannot
 * change.
 */
export const FIXED_LIMITS = 'This form has fixed limits, so use a formula of your own'

export const doesNotFit = (
  { original: input }: Version,
  part: DoesNotFit['part'],
  value: number,
  limit: number,
  advice: string,
): Either<DoesNotFit, never> =>
  left({
    _tag: 'DoesNotFit',
    message: `${quote(input)} does not fit a build number: its ${part} is ${value}, and the limit is ${limit}. ${advice}.`,
    input,
    part,
    value,
    limit,
  })

export const unknownTag = ({ original: input }: Version, name: string): Either<UnknownTag, never> =>
  left({
    _tag: 'UnknownTag',
    message: `${quote(input)} has the tag ${quote(name)}, which the registry lacks. Pass the registry that parsed it.`,
    input,
    name,
  })
