// Makes the functions of a scheme's versions from its grammar. Their order is that of their keys.
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { order } from '../../compare/steps.js'
import type { Brand } from '../../support/brand.js'
import { misuse, type Unchecked } from '../../support/misuse.js'
import { optional, right } from '../../support/result.js'
import { blankIn, isFault, refuseVersion, versionReader, type Fault } from './read.js'
import type { Scheme } from './scheme.js'

/** What every version of a scheme has beside its parts. */
export interface SchemeVersion<Name extends string = string> extends Brand {
  readonly scheme: Name
  /** The text that was parsed. */
  readonly original: string
  /** What `sortKey` gives. */
  readonly key: string
}

export type Parts<V> = Omit<V, keyof SchemeVersion>

export interface Grammar<V extends SchemeVersion> {
  readonly name: V['scheme']
  /** Gets a text with no white space. Lists among the parts must be frozen. */
  readonly read: (text: string) => Parts<V> | Fault
  readonly keyOf: (parts: Parts<V>) => string
}

/** The version in a text that has no white space around it. */
export const readVersion = <V extends SchemeVersion>(
  { name, read, keyOf }: Grammar<V>,
  text: string,
  original = text,
): V | Fault => {
  const parts = blankIn(text) ?? read(text)
  if (isFault(parts)) return parts
  const record: object = Object.assign(parts, { scheme: name, original, key: keyOf(parts) })
  return Object.freeze(record) as V
}

export const parserOf = <V extends SchemeVersion>(grammar: Grammar<V>): Scheme<V, never>['parse'] =>
  versionReader(grammar.name, (input) => {
    const result = readVersion(grammar, input.trim(), input)
    return isFault(result) ? refuseVersion(grammar.name, input, result) : right(result)
  })

/** Throws for what is no version of this scheme. */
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

export const maxOf =
  <V extends SchemeVersion>(grammar: Grammar<V>) =>
  (versions: ReadonlyArray<V>): Option<V> =>
    optional(
      checkedCopy(grammar, versions).reduce<V | undefined>(
        (best, version) => (best && best.key >= version.key ? best : version),
        undefined,
      ),
    )
