import * as t from 'io-ts'
import { BASES } from '../registry/difference.js'
import { registerAll, type TagDefinition } from '../registry/edit.js'
import type { Registry } from '../registry/registry.js'
import { fail } from './failure.js'
import { integer, isRegistry } from './guards.js'
import { list, oneOf, record, withDefault } from './json.js'

/** The JSON form of a registry of tags, which `RegistryFromJson` decodes. */
export interface RegistryJson {
  /** This field names the built-in registry to start from. The default is `'default'`. */
  readonly extends?: 'default' | 'classic' | 'empty' | 'patch-level'
  /** These tags are registered in order, as by `registerTag`. There are none by default. */
  readonly tags?: ReadonlyArray<TagDefinition>
}

const definition = record({
  name: t.string,
  weight: integer,
  aliases: withDefault(list(t.string), []),
})

const document = record({
  extends: withDefault(oneOf('default', 'classic', 'empty', 'patch-level'), 'default'),
  tags: withDefault(list(definition), []),
})

/**
 * The most entries that `tags` may have. A list may define one tag many times, so the registry's
 * own limit on names and aliases does not bound the length of the list.
 */
const MAX_DEFINITIONS = 1000

const validate: t.Validate<unknown, Registry> = (input, context) => {
  const decoded = document.validate(input, context)
  if (decoded._tag === 'Left') return decoded
  const { tags } = decoded.right
  const inTags = t.appendContext(context, 'tags', t.unknown, tags)
  if (tags.length > MAX_DEFINITIONS)
    return fail(tags, inTags, `The list has more than ${MAX_DEFINITIONS} tags. Shorten it.`)

  const result = registerAll(BASES[decoded.right.extends], tags)
  if (result._tag === 'Right') return result
  const { error, index } = result.left
  const tag = tags[index]
  return fail(tag, t.appendContext(inTags, `${index}`, definition, tag), error.message)
}

/**
 * Decodes parsed JSON as a registry of tags. Encoding lists every tag, and sets `extends` to
 * `'empty'`.
 */
export const RegistryFromJson: t.Type<Registry, RegistryJson> = new t.Type(
  'RegistryFromJson',
  isRegistry,
  validate,
  ({ tags }): RegistryJson => ({ extends: 'empty', tags }),
)
