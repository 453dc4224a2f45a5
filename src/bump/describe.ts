import type { Either } from 'fp-ts/lib/Either.js'
import { compareNumbers } from '../compare/steps.js'
import { describedTagOf } from '../suffix/describe.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { refuse, type Refusal } from './errors.js'

/**
 * Bumps a version with `next`, and handles the output of `git describe`, such as
 * `v1.2.3-4-gabc1234`. That text sorts before its git tag `v1.2.3`, as any version with an unknown
 * suffix does, but it names a later commit. So the git tag is bumped in its place. Any other
 * version is passed to `next` as it is.
 */
export const afterTag = <E extends { readonly input: string }>(
  version: Version,
  next: (tag: Version) => Either<E, Version>,
): Either<E | Refusal<'DoesNotFit'>, Version> => {
  const tag = describedTagOf(version) ?? version
  const result = next(tag)
  if (result._tag === 'Left') return left({ ...result.left, input: version.original })
  // In `v2-4-gabc1234`, the count of commits is parsed as the minor number. The next patch after
  // `v2` is 2.0.1, which would sort before that 2.4.
  return tag !== version && compareNumbers(result.right, version) < 0
    ? refuse(
        'DoesNotFit',
        version,
        `${quote(result.right.original)} follows the tag ${quote(tag.original)}, but would sort before this text. Pass the tag alone`,
      )
    : result
}
