import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { left } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Tag, TagType } from '../../version/version.js'

/** The parts from which `makeVersion` builds a version. Every `Version` is valid as parts. */
export interface VersionParts {
  /** The number before the `!` of `1!2.0`. It is 0 by default. */
  readonly epoch?: number | undefined
  /** The first number, which is the only part that is required. */
  readonly major: number
  /** The second number. It is 0 by default. */
  readonly minor?: number | undefined
  /** The third number. It is 0 by default. */
  readonly patch?: number | undefined
  /** The numbers after the third. */
  readonly extra?: ReadonlyArray<number> | undefined
  /**
   * Each tag is a name from the registry with a number, which is 1 by default. It may also be a whole
   * `Tag` from another version, which keeps its weight.
   */
  readonly tags?:
    | ReadonlyArray<{ readonly type: TagType; readonly number?: number | undefined } | Tag>
    | undefined
  /** The words of the suffix that are not tags, such as `x64`. */
  readonly branch?: string | Option<string> | undefined
  /** The build metadata, without its plus sign. */
  readonly metadata?: string | Option<string> | undefined
  /** It is ignored, and written anew from the other parts. */
  readonly suffix?: string | undefined
  /** It is ignored, and written anew from the other parts. */
  readonly original?: string | undefined
}

/** The error for parts that make no version. */
export interface InvalidParts {
  readonly _tag: 'InvalidParts'
  readonly message: string
  /** The field at fault, such as `minor` or `tags[0].type`. It is empty if the parts are no object. */
  readonly field: string
}

export const invalidParts = (field: string, problem: string): Either<InvalidParts, never> =>
  left({
    _tag: 'InvalidParts',
    message: `Cannot make a version: ${field === '' ? '' : `${quote(field)} `}${problem}.`,
    field,
  })
