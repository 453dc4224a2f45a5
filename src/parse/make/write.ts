// Writes the parts of a version as text. `makeVersion`, `withTag` and `bump` all do that here.
import type { Either } from 'fp-ts/lib/Either.js'
import { emptyRegistry } from '../../registry/presets.js'
import { makeRegistry, registryOf, type Registry } from '../../registry/registry.js'
import { left, unwrap } from '../../support/result.js'
import { numbersText, type Tag, type Version } from '../../version/version.js'
import { readVersion } from '../parse.js'

/** The fields of a version that do not depend on how it was typed. */
export type Fields = Pick<Version, 'epoch' | 'major' | 'minor' | 'patch' | 'extra' | 'tags'> & {
  readonly branch: string | undefined
  readonly metadata: string | undefined
}

/** Why a text cannot stand for its fields. The last three name the field that reads back otherwise. */
export interface Mismatch {
  readonly cause: 'too large' | 'branch reads as tag' | 'branch' | 'tags' | 'metadata'
}

/** `beta.2`. npm orders `beta.10` after `beta.9` only with the dot. */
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
 * Gives the version with these fields, by writing them as text and parsing that text. So its
 * `original` is sure to read back as the same version, with its own tags and those of `registry`.
 */
export const writeVersion = (
  fields: Fields,
  registry: Registry = emptyRegistry,
  writeTag: (tag: Tag) => string = dottedTag,
): Either<Mismatch, Version> => {
  const allTags = makeRegistry([...registryOf(fields.tags).tags, ...registry.tags])
  const result = readVersion(textOf(fields, writeTag), allTags)
  if (result._tag === 'Left') return left({ cause: 'too large' })
  const cause = causeOfMismatch(fields, result.right)
  return cause ? left({ cause }) : result
}
