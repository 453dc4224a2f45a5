// Builds a scheme's version functions, such as `parse`, `compare` and `sort`, from its `Grammar`.
// Each version gets a sort key when it is parsed, and versions are compared by that string alone.
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { order } from '../../compare/steps.js'
import type { Brand } from '../../support/brand.js'
import { MAX_LENGTH } from '../../support/input.js'
import { misuse, type Unchecked } from '../../support/misuse.js'
import { optional, right } from '../../support/result.js'
import { blankIn, isFault, refuseVersion, versionReader, type Fault } from './read.js'
import type { Scheme } from './scheme.js'

/** A `SchemeVersion` holds the fields that the versions of all schemes but npm have in common. */
export interface SchemeVersion<Name extends string = string> extends Brand {
  readonly scheme: Name
  /** The text that was parsed. */
  readonly original: string
  /** The sort key, which `sortKey` returns. */
  readonly key: string
}

/** The fields of a version that are specific to its scheme, such as Debian's `epoch`. */
export type Parts<V> = Omit<V, keyof SchemeVersion>

/** The rules that a scheme supplies for its versions: how to parse, order and write them. */
export interface Grammar<V extends SchemeVersion> {
  readonly name: V['scheme']
  /** Cuts off trailing text that is not part of the version, as in Composer's `1.0 as 2.0`. */
  readonly significant?: (text: string) => string
  /** Parses a text that contains no white space. It must freeze any list that it returns. */
  readonly read: (text: string) => Parts<V> | Fault
  readonly keyOf: (parts: Parts<V>) => string
  /** Writes a version in its normal spelling. It is absent if the ecosystem has none. */
  readonly write?: (version: V) => string
}

/** Parses an already trimmed text into a frozen version, with its sort key. */
export const readVersion = <V extends SchemeVersion>(
  { name, significant, read, keyOf }: Grammar<V>,
  text: string,
  original = text,
): V | Fault => {
  const version = significant ? significant(text) : text
  const parts = blankIn(version) ?? read(version)
  if (isFault(parts)) return parts
  // The fields are added to `parts` in place, because a copy with `Object.assign` or a spread would
  // take as long as the parsing.
  const record: Record<string, unknown> = parts
  record.scheme = name
  record.original = original
  record.key = keyOf(parts)
  return Object.freeze<object>(record) as V
}

export const parserOf = <V extends SchemeVersion>(grammar: Grammar<V>): Scheme<V, never>['parse'] =>
  versionReader(grammar.name, (input) => {
    const result = readVersion(grammar, input.trim(), input)
    return isFault(result) ? refuseVersion(grammar.name, input, result) : right(result)
  })

/** Throws for a value that is not a version of this scheme. */
export const checked = <V extends SchemeVersion>({ name }: Grammar<V>, version: V): V =>
  (version as Unchecked<V>)?.scheme === name && typeof version.key === 'string'
    ? version
    : misuse(`a ${name} version`, 'parse')

export const sortKeyOf =
  <V extends SchemeVersion>(grammar: Grammar<V>) =>
  (version: V): string =>
    checked(grammar, version).key

export const compareOf =
  <V extends SchemeVersion>(grammar: Grammar<V>) =>
  (a: V, b: V): Ordering =>
    order(checked(grammar, a).key, checked(grammar, b).key)

/**
 * Builds `format`, which writes the normal spelling of a version. It falls back on the text as it
 * was typed if there is no normal spelling, or if that spelling is too long or would not parse back
 * to an equal version.
 */
export const formatOf =
  <V extends SchemeVersion>(grammar: Grammar<V>) =>
  (version: V): string => {
    const typed = checked(grammar, version).original.trim()
    const normal = grammar.write?.(version) ?? typed
    if (normal === typed || normal.length > MAX_LENGTH) return typed
    const again = readVersion(grammar, normal)
    return !isFault(again) && again.key === version.key ? normal : typed
  }

export const showOf = <V>(show: (version: V) => string): Show<V> => Object.freeze({ show })

export const eqOf = <V>(compare: (a: V, b: V) => Ordering): Eq<V> =>
  Object.freeze({ equals: (a: V, b: V) => compare(a, b) === 0 })

export const ordOf = <V>(compare: (a: V, b: V) => Ordering): Ord<V> =>
  Object.freeze({ equals: (a: V, b: V) => compare(a, b) === 0, compare })

const checkedCopy = <V extends SchemeVersion>(
  grammar: Grammar<V>,
  versions: ReadonlyArray<V>,
): V[] => {
  const given: unknown = versions
  if (!Array.isArray(given)) misuse(`a list of ${grammar.name} versions`, 'parse')
  return Array.from(versions, (version) => checked(grammar, version))
}

export const sortOf =
  <V extends SchemeVersion>(grammar: Grammar<V>) =>
  (versions: ReadonlyArray<V>): ReadonlyArray<V> =>
    Object.freeze(checkedCopy(grammar, versions).sort((a, b) => order(a.key, b.key)))

export type Picker<V> = (versions: ReadonlyArray<V>) => Option<V>

/**
 * Builds a function that picks the latest (`direction` 1) or the earliest (-1) of the versions that
 * pass `test`. Among equal versions, the first in the list wins.
 */
export const extremeOf =
  <V extends SchemeVersion>(
    grammar: Grammar<V>,
    direction: 1 | -1,
    test?: (version: V) => boolean,
  ): Picker<V> =>
  (versions) => {
    let best: V | undefined
    for (const version of checkedCopy(grammar, versions))
      if ((!best || order(version.key, best.key) === direction) && (!test || test(version)))
        best = version
    return optional(best)
  }

export const minOf = <V extends SchemeVersion>(grammar: Grammar<V>): Picker<V> =>
  extremeOf(grammar, -1)

export const maxOf = <V extends SchemeVersion>(grammar: Grammar<V>): Picker<V> =>
  extremeOf(grammar, 1)

export const latestOf = <V extends SchemeVersion>(
  grammar: Grammar<V>,
  test: (version: V) => boolean,
): Picker<V> => extremeOf(grammar, 1, test)
