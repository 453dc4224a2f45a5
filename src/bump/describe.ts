import type { Either } from 'fp-ts/lib/Either.js'
import { compareNumbers } from '../compare/steps.js'
import { describedTagOf } from '../suffix/describe.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { refuse, type Refusal } from './errors.js'

/**
 * The output of `git describe` sorts before its tag, as any unknown suffix does, but it names a later
 * commit. So what comes after it is what comes after that tag.
 */
export const afterTag = <E extends { readonly input: string }>(
  version: Version,
  next: (tag: Version) => Either<E, Version>,
): Either<E | Refusal<'DoesNotFit'>, Version> => {
  const tag = describedTagOf(version) ?? version
  const result = next(tag)
  if (result._tag === 'Left') return left({ ...result.left, input: version.original })
  // In `v2-4-gabc1234`, the count of commits reads as the minor number.
  return tag !== version && compareNumbers(result.right, version) < 0
    ? refuse(
        'DoesNotFit',
        version,
        `${quote(result.right.original)} follows the tag ${quote(tag.original)}, but would sort before this text. Pass the tag alone`,
      )
    : result
}
