// Versions are reduced to keys, so that each is parsed only once.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Span } from './spans.js'

/** The place of a version in its order. */
export interface Place {
  readonly key: string
  /** The first key that is above this version. Without a build, that is above all its builds too. */
  readonly end: string
  /** The `end` of the same version without its build or its revision, where an advisory may leave those out. */
  readonly bareEnds?: ReadonlyArray<string>
  /** The keys among which it lies, if its own last number is not the one that advisories count. */
  readonly among?: Span
  /** A mark of its release and its kind of suffix, and the mark of the bounds that cannot clear it. */
  readonly marks?: { readonly own: string; readonly foreign: string }
  /** Whether it names a branch, whose code changes. */
  readonly isBranch?: boolean
}

export interface Order {
  readonly name: string
  readonly placeOf: (text: string) => Either<{ readonly message: string }, Place>
}

// Keys are digits and lower-case letters, so these two sort before and after every longer key.
const justAbove = (key: string): string => `${key}!`
export const aboveBuilds = (key: string): string => `${key}~`

export const placeAt = (key: string): Place => ({ key, end: justAbove(key) })

/** `bare` starts the key of every build. `key` is that of the version, whether it names one or not. */
export const placeOfBuild = (bare: string, key: string, namesBuild: boolean): Place => ({
  key,
  end: namesBuild ? justAbove(key) : aboveBuilds(bare),
  bareEnds: [aboveBuilds(bare)],
})
