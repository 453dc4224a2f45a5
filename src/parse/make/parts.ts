import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { left } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Tag, TagType } from '../../version/version.js'

/** The parts from which `makeVersion` builds a version. Every `Version` has this shape too. */
export interface VersionParts {
  /** The epoch is the number before the `!` of `1!2.0`. It is 0 by default. */
  readonly epoch?: number | undefined
  /** The major version is the first number. It is the only required part. */
  readonly major: number
  /** The minor version is the second number. It is 0 by default. */
  readonly minor?: number | undefined
  /** The patch version is the third number. It is 0 by default. */
  readonly patch?: number | undefined
  /** These numbers follow the third, so `[4]` gives `1.2.3.4`. There are none by default. */
  readonly extra?: ReadonlyArray<number> | undefined
  /**
   * The tags name the release stage, such as `rc.2`. There are none by default. Give each tag as a
   * name from the registry and a number, which is 1 by default. You can also give a complete `Tag`
   * from another version, which keeps its weight (its rank in the order of tags).
   */
  readonly tags?:
    | ReadonlyArray<{ readonly type: TagType; readonly number?: number | undefined } | Tag>
    | undefined
  /**
   * The branch holds the words of the suffix that are not tags, such as `x64`. There is no branch
   * by default.
   */
  readonly branch?: string | Option<string> | undefined
  /** The build metadata is given without its plus sign. There is none by default. */
  readonly metadata?: string | Option<string> | undefined
  /** This field is accepted so that a `Version` can be spread, but its value is ignored. */
  readonly suffix?: string | undefined
  /** This field is ignored, because the text is always written from the other parts. */
  readonly original?: string | undefined
}

/** The error for parts from which `makeVersion` cannot build a version. */
export interface InvalidParts {
  readonly _tag: 'InvalidParts'
  readonly message: string
  /**
   * The field at fault, such as `minor` or `tags[0].type`. It is empty if the argument is not an
   * object.
   */
  readonly field: string
}

export const invalidParts = (field: string, problem: string): Either<InvalidParts, never> =>
  left({
    _tag: 'InvalidParts',
    message: `Cannot make a version: ${field === '' ? '' : `${quote(field)} `}${problem}.`,
    field,
  })
