import type { Either } from 'fp-ts/lib/Either.js'
import { spansOf } from '../parse/spans.js'
import { left } from '../support/result.js'
import type { Version } from '../version/version.js'
import { rewrite } from './in-place.js'

/** What `git describe` adds to a tag: the count of commits since it and a hash, or a mark of changes. */
const SINCE_TAG = /-\d+-g[\da-f]{4,64}(?:[-+.](?:dirty|broken))?$|-dirty$/

/** The tag in the output of `git describe`, or else the version itself. */
export const describedTag = (version: Version): Version => {
  if (!version.original.includes('-g') && !version.original.includes('-dirty')) return version
  const { end } = spansOf(version).metadata
  const start = version.original.slice(0, end).search(SINCE_TAG)
  const tag = start < 0 ? undefined : rewrite(version, [[{ start, end }, '']])
  return tag?._tag === 'Right' ? tag.right : version
}

/**
 * The output of `git describe` sorts before its tag, as any unknown suffix does, but it names a later
 * commit. So what comes after it is what comes after that tag.
 */
export const afterTag = <E extends { readonly input: string }>(
  version: Version,
  next: (tag: Version) => Either<E, Version>,
): Either<E, Version> => {
  const result = next(describedTag(version))
  return result._tag === 'Left' ? left({ ...result.left, input: version.original }) : result
}
