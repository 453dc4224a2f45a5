// Writes a version anew, with other tags.
import type { Either } from 'fp-ts/lib/Either.js'
import { readVersion } from '../parse/parse.js'
import { registryOf } from '../registry/registry.js'
import { unwrap } from '../support/result.js'
import { numbersOf, type Tag, type Version } from '../version/version.js'
import { refuse, tooLarge, type BumpError } from './errors.js'

export const normalNumbers = (version: Version): string =>
  (version.epoch > 0 ? `${version.epoch}!` : '') + numbersOf(version).join('.')

/**
 * Replaces the tags, keeps the numbers and the branch, and drops the metadata. It parses the text
 * that it writes, to be sure that `original` reads back as itself.
 */
export const retag = (
  version: Version,
  tags: ReadonlyArray<Tag>,
  write: (tag: Tag) => string,
): Either<BumpError, Version> => {
  const branch = unwrap(version.branch)
  // Quotes keep a plus in the branch from starting metadata.
  const words = branch === undefined ? [] : [branch.includes('+') ? `"${branch}"` : branch]
  const next = readVersion(
    [normalNumbers(version), ...words, ...tags.map(write)].join('-'),
    registryOf(tags),
  )
  if (next._tag === 'Left') return tooLarge(version)
  return next.right.tags.length === tags.length
    ? next
    : refuse('DoesNotFit', version, 'its branch would read as a tag. Rename the branch')
}
