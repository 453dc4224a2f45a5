import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'
import { checkRegistry, makeRegistry, makeTag, type Registry } from './registry.js'

/** A tag as `registerTag` takes it. Names and aliases are letters, in any case. */
export interface TagDefinition {
  readonly name: string
  /** Any safe integer. Higher is earlier, and 0 is the release itself. */
  readonly weight: number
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

/** Bounds the work of a look-up, whoever wrote the registry. */
export const MAX_SPELLINGS = 1000

export const isSpelling = (text: string): boolean => /^\p{L}[\p{L}\p{M}]{0,63}$/u.test(text)

const refuse = (
  _tag: RegistryError['_tag'],
  name: unknown,
  problem: string,
): Either<RegistryError, never> => {
  const text = typeof name === 'string' ? name : typeof name
  return left({ _tag, message: `${quote(text)} ${problem}.`, name: text })
}

/**
 * Gives a registry with one more tag, or with a new weight for a known one. A known tag keeps its
 * aliases. A definition may take over an alias, but never another tag's name.
 *
 * @example pipe(defaultRegistry, registerTag({ name: 'hotfix', weight: -2, aliases: ['hf'] }))
 */
export const registerTag =
  ({ name: written, weight, aliases = [] }: TagDefinition) =>
  (registry: Registry): Either<RegistryError, Registry> => {
    checkRegistry(registry)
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
    const others = registry.tags.filter((tag) => tag.name !== name)
    const taken = others.find((tag) => spellings.has(tag.name))
    if (taken)
      return refuse('NameTaken', taken.name, 'is the name of another tag. Use another alias')

    const known = registry.tags.find((tag) => tag.name === name)?.aliases ?? []
    const own = [...new Set([...known, ...spellings])].filter((alias) => alias !== name)
    const tags = others.map((tag) =>
      makeTag(tag.name, tag.weight, ...tag.aliases.filter((alias) => !spellings.has(alias))),
    )
    if (
      tags.reduce((count, tag) => count + 1 + tag.aliases.length, 1 + own.length) > MAX_SPELLINGS
    ) {
      return refuse('TooManyTags', name, `exceeds the limit of ${MAX_SPELLINGS} names and aliases`)
    }
    // Adding 0 turns -0 into 0, which is what JSON would store.
    return right(makeRegistry([...tags, makeTag(name, weight + 0, ...own)]))
  }

/** Gives a registry without a tag and its aliases, so that those words are read as a branch. */
export const removeTag =
  (name: string) =>
  (registry: Registry): Either<RegistryError, Registry> => {
    const tags = checkRegistry(registry).tags.filter((tag) => tag.name !== name.toLowerCase())
    return tags.length < registry.tags.length
      ? right(makeRegistry(tags))
      : refuse('UnknownTag', name, 'is not the name of a tag. See listTags')
  }
