import type { Either } from 'fp-ts/lib/Either.js'
import { readVersion } from '../parse/parse.js'
import { registryOf } from '../registry/registry.js'
import { left, unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { numbersOf, type Tag, type Version } from '../version/version.js'

/** Why there is no such next version. */
export interface BumpError {
  readonly _tag: 'UnknownPart' | 'NoTag' | 'UnknownTag' | 'InvalidNumber' | 'DoesNotFit'
  readonly message: string
  readonly input: string
}

export const refuse = (
  _tag: BumpError['_tag'],
  { original: input }: Version,
  problem: string,
): Either<BumpError, never> =>
  left({ _tag, message: `Cannot change ${quote(input)}: ${problem}.`, input })

/** Makes the next version by parsing its text, so that its `original` reads back as itself. */
export const rewrite = (
  version: Version,
  numbers: ReadonlyArray<number>,
  suffix = '',
  tags: ReadonlyArray<Tag> = [],
): Either<BumpError, Version> => {
  const safe = [...numbers, ...tags.flatMap((tag) => [tag.number, ...tag.extra])].every(
    Number.isSafeInteger,
  )
  const result = readVersion(
    (version.epoch > 0 ? `${version.epoch}!` : '') + numbers.join('.') + suffix,
    registryOf(tags),
  )
  return safe && result._tag === 'Right'
    ? result
    : refuse('DoesNotFit', version, 'the result would be too large')
}

/** Replaces the tags, keeps the numbers and the branch, and drops the metadata. */
export const retag = (
  version: Version,
  tags: ReadonlyArray<Tag>,
  write: (tag: Tag) => string,
): Either<BumpError, Version> => {
  const branch = unwrap(version.branch)
  // Quotes keep a plus in the branch from starting metadata.
  const words = branch === undefined ? [] : [branch.includes('+') ? `"${branch}"` : branch]
  const suffix = `-${[...words, ...tags.map(write)].join('-')}`
  const next = rewrite(version, numbersOf(version), suffix, tags)
  return next._tag === 'Right' && next.right.tags.length !== tags.length
    ? refuse('DoesNotFit', version, 'its branch would read as a tag. Rename the branch')
    : next
}
