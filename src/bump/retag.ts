import type { Either } from 'fp-ts/lib/Either.js'
import { writeVersion } from '../parse/make/write.js'
import { emptyRegistry } from '../registry/presets.js'
import { unwrap } from '../support/result.js'
import type { Tag, Version } from '../version/version.js'
import { refuse, tooLarge, type BumpError } from './errors.js'

/**
 * Rewrites a version with other tags, such as `rc.2` in place of `beta.4`. It keeps the numbers and
 * the branch (the words of the suffix that are not tags), and drops the build metadata.
 */
export const retag = (
  version: Version,
  tags: ReadonlyArray<Tag>,
  writeTag?: (tag: Tag) => string,
): Either<BumpError, Version> => {
  const fields = { ...version, tags, branch: unwrap(version.branch), metadata: undefined }
  const next = writeVersion(fields, emptyRegistry, writeTag)
  if (next._tag === 'Right') return next
  return next.left.cause === 'too large'
    ? tooLarge(version)
    : refuse('DoesNotFit', version, 'its branch would read as a tag. Rename the branch')
}
