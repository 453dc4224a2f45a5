import * as t from 'io-ts'
import { BASES } from '../registry/difference.js'
import { registerTag, type Registry, type TagDefinition } from '../registry/index.js'
import { fail } from './failure.js'
import { integer, isRegistry } from './guards.js'
import { list, oneOf, record, withDefault } from './json.js'

/** The stored form of a registry. */
export interface RegistryJson {
  readonly extends?: 'default' | 'classic' | 'empty' | 'patch-level'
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

/** Each definition copies the registry, so their number is bounded too. */
const MAX_DEFINITIONS = 1000

const validate: t.Validate<unknown, Registry> = (input, context) => {
  const decoded = document.validate(input, context)
  if (decoded._tag === 'Left') return decoded
  const { tags } = decoded.right
  const inTags = t.appendContext(context, 'tags', t.unknown, tags)
  if (tags.length > MAX_DEFINITIONS)
    return fail(tags, inTags, `The list has more than ${MAX_DEFINITIONS} tags. Shorten it.`)

  let registry = BASES[decoded.right.extends]
  for (const [index, tag] of tags.entries()) {
    const result = registerTag(tag)(registry)
    if (result._tag === 'Left')
      return fail(tag, t.appendContext(inTags, `${index}`, definition, tag), result.left.message)
    registry = result.right
  }
  return t.success(registry)
}

/** Decodes parsed JSON as a registry. It encodes every tag, on top of the empty registry. */
export const RegistryFromJson: t.Type<Registry, RegistryJson> = new t.Type(
  'RegistryFromJson',
  isRegistry,
  validate,
  ({ tags }): RegistryJson => ({ extends: 'empty', tags }),
)
