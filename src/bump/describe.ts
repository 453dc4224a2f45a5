import type { Either } from 'fp-ts/lib/Either.js'
import { isWrittenAsDate } from '../compare/like.js'
import { compareNumbers } from '../compare/steps.js'
import { spansOf } from '../parse/spans.js'
import { left } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { refuse, type Refusal } from './errors.js'
import { rewrite } from './in-place.js'

/** What `git describe` adds to a tag: the count of commits since it and a hash, or a mark of changes. */
const SINCE_TAG = /-\d+-g[\da-f]{4,64}(?:[-+.](?:dirty|broken))?$|-dirty$/

/** The tag in the output of `git describe`, or else the version itself. */
export const describedTag = (version: Version): Version => {
  if (!version.original.includes('-g') && !version.original.includes('-dirty')) return version
  const { core, numbers, metadata } = spansOf(version)
  const { end } = metadata
  const start = version.original.slice(0, end).search(SINCE_TAG)
  // The 15 of `2024-01-15-gabc1234` is a day, and no count of commits.
  const isDay = start < core.end && numbers.length === 3 && isWrittenAsDate(version)
  const tag = start < 0 || isDay ? undefined : rewrite(version, [[{ start, end }, '']])
  return tag?._tag === 'Right' ? tag.right : version
}

/**
 * The output of `git describe` sorts before its tag, as any unknown suffix does, but it names a later
 * commit. So what comes after it is what comes after that tag.
 */
export const afterTag = <E extends { readonly input: string }>(
  version: Version,
  next: (tag: Version) => Either<E, Version>,
): Either<E | Refusal<'DoesNotFit'>, Version> => {
  const tag = describedTag(version)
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
