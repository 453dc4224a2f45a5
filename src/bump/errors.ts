import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'

/** The reason why a version cannot be bumped or tagged as asked. */
export interface BumpError {
  readonly _tag: 'UnknownPart' | 'NoTag' | 'UnknownTag' | 'InvalidNumber' | 'DoesNotFit'
  readonly message: string
  readonly input: string
}

/**
 * A `BumpError` with one particular `_tag`. The narrow type lets `bumpCalendar` return a
 * `Refusal<'DoesNotFit'>` as a `CalendarError`.
 */
export type Refusal<Tag extends BumpError['_tag']> = BumpError & { readonly _tag: Tag }

export const refuse = <Tag extends BumpError['_tag']>(
  _tag: Tag,
  { original: input }: Version,
  problem: string,
): Either<Refusal<Tag>, never> =>
  left({ _tag, message: `Cannot change ${quote(input)}: ${problem}.`, input })

export const tooLarge = (version: Version): Either<BumpError, never> =>
  refuse('DoesNotFit', version, 'the result would be too large')
