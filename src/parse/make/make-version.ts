import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../../registry/presets.js'
import { checkRegistry, findTag, tagFrom, type Registry } from '../../registry/registry.js'
import { MAX_LENGTH } from '../../support/input.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Tag, Version } from '../../version/version.js'
import { checkParts } from './checks.js'
import { invalidParts, type InvalidParts, type VersionParts } from './parts.js'
import { writeVersion, type Fields, type Mismatch } from './write.js'

type TagPart = NonNullable<VersionParts['tags']>[number]

/**
 * Whether the `type` and the `name` of a complete `Tag` record belong to different tags, as in
 * `{ ...beta, type: 'rc' }`. The version's text would then say "beta" while its `type` says `rc`.
 */
const isMixedUp = ({ type, name, weight }: Tag, registry: Registry): boolean => {
  if (name === type) return false
  const named = findTag(registry, name)
  return named ? named.name !== type : (findTag(registry, type)?.weight ?? weight) !== weight
}

const readTag = (part: TagPart, field: string, registry: Registry): Either<InvalidParts, Tag> => {
  if ('weight' in part)
    return isMixedUp(part, registry)
      ? invalidParts(
          field,
          `has the type ${quote(part.type)}, but the name ${quote(part.name)} of another tag. To change a tag's type, give only its type and its number`,
        )
      : right(part)
  const tag = tagFrom(registry, part.type, part.number ?? 1)
  return tag
    ? right(tag)
    : invalidParts(
        `${field}.type`,
        `is ${quote(part.type)}, which the registry lacks. Register that tag, or give the word as the branch`,
      )
}

/** The field that takes the most characters. The error for a too long version names this field. */
const longestField = (fields: Fields): string => {
  const lengthOf = (field: keyof Fields): number =>
    field === 'tags'
      ? fields.tags.flatMap(({ name, number, extra }) => [name, number, ...extra]).join().length
      : String(fields[field] ?? '').length
  return (['extra', 'tags', 'branch', 'metadata'] as const).reduce((longest, field) =>
    lengthOf(field) > lengthOf(longest) ? field : longest,
  )
}

const explain = ({ cause }: Mismatch, fields: Fields): Either<InvalidParts, never> => {
  switch (cause) {
    case 'too large':
      return invalidParts(
        longestField(fields),
        `makes the version longer than ${MAX_LENGTH} characters. Shorten it`,
      )
    case 'branch reads as tag':
      return invalidParts(
        'branch',
        'has a word that would read as a tag. Give that word in "tags", or rename the branch',
      )
    case 'branch':
      return invalidParts(
        'branch',
        'would not read back as it is. Start and end it with a letter or a digit, and leave out quotes and brackets',
      )
    case 'tags':
      return invalidParts(
        'tags',
        'has two different tags with one name. Take both from one registry',
      )
    case 'metadata':
      return invalidParts(
        'metadata',
        'would not read back as it is. Use only letters, digits and ._~-',
      )
  }
}

const textIn = (part: VersionParts['branch']): string | undefined =>
  typeof part === 'object' ? unwrap(part) : part

const fromParts = (parts: VersionParts, registry: Registry): Either<InvalidParts, Version> => {
  const wrongShape = checkParts(parts, '')
  if (wrongShape) return wrongShape

  const tags: Tag[] = []
  for (const [index, part] of (parts.tags ?? []).entries()) {
    const tag = readTag(part, `tags[${index}]`, registry)
    if (tag._tag === 'Left') return tag
    tags.push(tag.right)
  }
  const { epoch = 0, major, minor = 0, patch = 0, extra = [] } = parts
  const [branch, metadata] = [textIn(parts.branch), textIn(parts.metadata)]
  const fields = { epoch, major, minor, patch, extra, tags, branch, metadata }
  const version = writeVersion(fields, registry)
  return version._tag === 'Left' ? explain(version.left, fields) : version
}

/** Gives a `makeVersion` that knows the tags of another registry. */
export const makeVersionWith = (
  registry: Registry,
): ((parts: VersionParts) => Either<InvalidParts, Version>) => {
  checkRegistry(registry)
  return (parts) => fromParts(parts, registry)
}

/**
 * Builds a version from its parts. To change a version, spread it and override some parts. The
 * parts are written as a new `original` text, and the result is that text parsed.
 *
 * @example makeVersion({ major: 1, tags: [{ type: 'rc', number: 2 }] }) // Right: 1.0.0-rc.2
 * @example makeVersion({ ...version, minor: 7 }) // Right: 1.7.3 for v1.2.3
 */
export const makeVersion = (parts: VersionParts): Either<InvalidParts, Version> =>
  fromParts(parts, defaultRegistry)
