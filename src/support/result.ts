// Builds the `Either` and `Option` values of fp-ts without importing it at run time. No way of
// importing fp-ts both runs in Node's ESM and tree-shakes.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'

export const left = <const E>(error: E): Either<E, never> =>
  Object.freeze({ _tag: 'Left', left: Object.freeze(error) })

/** Unlike a `Left`, a `Right` is not frozen, because that would make a parse take 50% longer. */
export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

export const mapRight = <E, A, B>(result: Either<E, A>, change: (value: A) => B): Either<E, B> =>
  result._tag === 'Left' ? result : right(change(result.right))

export const none: Option<never> = /* @__PURE__ */ Object.freeze({ _tag: 'None' })

export const optional = <A>(value: A | null | undefined): Option<A> =>
  value == null ? none : Object.freeze({ _tag: 'Some', value })

export const unwrap = <A>(option: Option<A>): A | undefined =>
  option._tag === 'Some' ? option.value : undefined
