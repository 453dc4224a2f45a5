// Writes the parts of a version as text, for `makeVersion`, `withTag` and `bump`. A "tag" is a word
// of the suffix that the registry knows, such as `rc`. The "branch" is all the other words.
import type { Either } from 'fp-ts/lib/Either.js'
import { makeRegistry, registryOf, type Registry } from '../../registry/registry.js'
import { left, unwrap } from '../../support/result.js'
import { numbersText, type Tag, type Version } from '../../version/version.js'
import { readVersion } from '../parse.js'

/** The fields of a version that do not depend on how it was typed. */
export type Fields = Pick<Version, 'epoch' | 'major' | 'minor' | 'patch' | 'extra' | 'tags'> & {
  readonly branch: string | undefined
  readonly metadata: string | undefined
}

/**
 * The reason why the written text does not parse back into the same fields. The causes `branch`,
 * `tags` and `metadata` name the field that came back different.
 */
export interface Mismatch {
  readonly cause: 'too large' | 'branch reads as tag' | 'branch' | 'tags' | 'metadata'
}

/** Writes a tag as `beta.2`. Without the dot, npm would sort `beta10` before `beta9`. */
const dottedTag = ({ name, number, extra }: Tag): string => [name, number, ...extra].join('.')

const textOf = (fields: Fields, writeTag: (tag: Tag) => string): string => {
  const { branch, tags, metadata } = fields
  // Quotes keep a plus in the branch from starting metadata.
  const words = branch === undefined ? [] : [branch.includes('+') ? `"${branch}"` : branch]
  const text = [numbersText(fields), ...words, ...tags.map(writeTag)].join('-')
  return metadata === undefined ? text : `${text}+${metadata}`
}

const isSameTag = (a: Tag, b: Tag | undefined): boolean =>
  a.type === b?.type && a.weight === b.weight && dottedTag(a) === dottedTag(b)

const causeOfMismatch = (fields: Fields, read: Version): Mismatch['cause'] | undefined => {
  if (unwrap(read.metadata) !== fields.metadata) return 'metadata'
  if (read.tags.length > fields.tags.length) return 'branch reads as tag'
  if (unwrap(read.branch) !== fields.branch) return 'branch'
  return fields.tags.every((tag, index) => isSameTag(tag, read.tags[index])) ? undefined : 'tags'
}

/**
 * Builds a version by writing the fields as text and parsing that text. This guarantees that the
 * version's `original` parses back into the same version. The parser is given both the tags in
 * `fields` and the tags of `registry`.
 */
export const writeVersion = (
  fields: Fields,
  registry: Registry,
  writeTag: (tag: Tag) => string = dottedTag,
): Either<Mismatch, Version> => {
  const allTags = makeRegistry([...registryOf(fields.tags).tags, ...registry.tags])
  const result = readVersion(textOf(fields, writeTag), allTags)
  if (result._tag === 'Left') return left({ cause: 'too large' })
  const cause = causeOfMismatch(fields, result.right)
  return cause ? left({ cause }) : result
}
