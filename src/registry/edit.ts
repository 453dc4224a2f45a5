// Adds tags to a registry, and removes them. A "tag" is a word for a release stage, such as `beta`.
// A "spelling" is a tag's name or one of its aliases.
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'
import { checkRegistry, makeRegistry, makeTag, type Registry } from './registry.js'

/**
 * The definition of a tag for `registerTag`. A tag is a word for a release stage, such as `beta`.
 */
export interface TagDefinition {
  /** The name is required, and must be 1 to 64 letters, in any case. `none` is reserved. */
  readonly name: string
  /**
   * The weight sets the tag's position in the order. A higher weight is earlier, 0 is the release
   * itself, and a negative weight comes after the release. It is required, and may be any safe
   * integer.
   */
  readonly weight: number
  /**
   * The aliases are other spellings of the tag, such as `b` for `beta`. They follow the rules for
   * the name. There are none by default.
   */
  readonly aliases?: ReadonlyArray<string> | undefined
}

/** The reason why a tag cannot be registered or removed. */
export interface RegistryError {
  readonly _tag:
    'InvalidName' | 'ReservedName' | 'NameTaken' | 'InvalidWeight' | 'TooManyTags' | 'UnknownTag'
  readonly message: string
  /** The name or alias at fault. */
  readonly name: string
}

/**
 * The most names and aliases that a registry may have. The limit bounds the time that looking up a
 * word takes, even in a registry from an untrusted source.
 */
export const MAX_SPELLINGS = 1000

const isSpelling = (text: string): boolean => /^\p{L}[\p{L}\p{M}]{0,63}$/u.test(text)

/** Whether a text is a tag's name or alias as a registry holds it, which is in lower case. */
export const isStoredSpelling = (text: string): boolean =>
  isSpelling(text) && text === text.toLowerCase()

const refuse = (
  _tag: RegistryError['_tag'],
  name: unknown,
  problem: string,
): Either<RegistryError, never> => {
  const text = typeof name === 'string' ? name : typeof name
  return left({ _tag, message: `${quote(text)} ${problem}.`, name: text })
}

/**
 * A mutable copy of a registry, used while definitions are added. It holds maps, so that adding a
 * definition takes the same time however many tags there are.
 */
interface Draft {
  /** The tags by their names, in the order of the registry. */
  readonly tags: Map<string, { readonly weight: number; readonly aliases: Set<string> }>
  /** Maps each alias to the name of its tag. */
  readonly owners: Map<string, string>
}

const draftOf = ({ tags }: Registry): Draft => ({
  tags: new Map(
    tags.map(({ name, weight, aliases }) => [name, { weight, aliases: new Set(aliases) }]),
  ),
  owners: new Map(tags.flatMap(({ name, aliases }) => aliases.map((alias) => [alias, name]))),
})

/**
 * Adds a definition to the draft. If it gives an error, the draft may be partly changed and must be
 * discarded.
 */
const define = (
  { tags, owners }: Draft,
  { name: written, weight, aliases = [] }: TagDefinition,
): Either<RegistryError, never> | undefined => {
  const spellings = new Set<string>()
  for (const text of [written].concat(aliases)) {
    const spelling = typeof text === 'string' ? text.toLowerCase() : ''
    if (!isSpelling(spelling))
      return refuse('InvalidName', text, 'is not a valid tag name. Use 1 to 64 letters')
    if (spelling === 'none') return refuse('ReservedName', text, 'is reserved. Use another name')
    spellings.add(spelling)
  }
  if (!Number.isSafeInteger(weight))
    return refuse('InvalidWeight', written, 'needs a safe integer as its weight')

  const name = written.toLowerCase()
  const isTaken = (spelling: string): boolean =>
    spelling !== name && spellings.has(spelling) && tags.has(spelling)
  if ([...spellings].some(isTaken))
    return refuse(
      'NameTaken',
      [...tags.keys()].find(isTaken),
      'is the name of another tag. Use another alias',
    )

  const own = tags.get(name)?.aliases ?? new Set<string>()
  for (const spelling of spellings) {
    const owner = owners.get(spelling)
    if (owner !== undefined && owner !== name) tags.get(owner)?.aliases.delete(spelling)
    if (spelling === name) owners.delete(spelling)
    else {
      owners.set(spelling, name)
      own.add(spelling)
    }
  }
  // Deleting first moves an existing tag to the end of the map. Adding 0 turns a weight of -0 into
  // 0, which is what JSON would store.
  tags.delete(name)
  tags.set(name, { weight: weight + 0, aliases: own })
  return tags.size + owners.size > MAX_SPELLINGS
    ? refuse('TooManyTags', name, `exceeds the limit of ${MAX_SPELLINGS} names and aliases`)
    : undefined
}

/** Registers the definitions in turn. An error comes with the index of its definition. */
export const registerAll = (
  registry: Registry,
  definitions: ReadonlyArray<TagDefinition>,
): Either<{ readonly error: RegistryError; readonly index: number }, Registry> => {
  if (definitions.length === 0) return right(registry)
  const draft = draftOf(registry)
  for (const [index, definition] of definitions.entries()) {
    const refusal = define(draft, definition)
    if (refusal?._tag === 'Left') return left({ error: refusal.left, index })
  }
  const tags = Array.from(draft.tags, ([name, { weight, aliases }]) =>
    makeTag(name, weight, ...aliases),
  )
  return right(makeRegistry(tags))
}

/**
 * Gives a registry with one more tag, or with a new weight for an existing tag. An existing tag
 * keeps its aliases. A definition may take over another tag's alias, but never another tag's name.
 *
 * @example pipe(defaultRegistry, registerTag({ name: 'hotfix', weight: -2, aliases: ['hf'] }))
 */
export const registerTag =
  (definition: TagDefinition) =>
  (registry: Registry): Either<RegistryError, Registry> => {
    const result = registerAll(checkRegistry(registry), [definition])
    return result._tag === 'Left' ? left(result.left.error) : result
  }

/**
 * Gives a registry without the named tag and its aliases. Those words are then parsed like any
 * unknown word, as part of the version's `branch`.
 */
export const removeTag =
  (name: string) =>
  (registry: Registry): Either<RegistryError, Registry> => {
    const tags = checkRegistry(registry).tags.filter((tag) => tag.name !== name.toLowerCase())
    return tags.length < registry.tags.length
      ? right(makeRegistry(tags))
      : refuse('UnknownTag', name, 'is not the name of a tag. See listTags')
  }
