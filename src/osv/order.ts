// Versions and bounds are reduced to their sort keys, so that each is parsed only once.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { order } from '../compare/steps.js'
import { keyWithoutBuild, parseInstalled } from '../schemes/installed.js'
import type { AnyScheme } from '../schemes/look-up.js'
import { mapRight, right } from '../support/result.js'
import { unknown, type OsvError } from './errors.js'

/** The place of the version that is tested. */
export interface Place {
  readonly key: string
  /** A bound with this key is the same version, without its build metadata. */
  readonly bareKey: string | undefined
}

export const keyOf = (scheme: AnyScheme, text: string): Either<{ message: string }, string> =>
  mapRight(scheme.parse(text), scheme.sortKey)

export const placeOf = (scheme: AnyScheme, text: string): Either<OsvError, Place> => {
  const version = parseInstalled(scheme, text)
  return version._tag === 'Left'
    ? unknown('UnreadableVersion', version.left.message)
    : right({ key: scheme.sortKey(version.right), bareKey: keyWithoutBuild(version.right) })
}

export const compareToBound = ({ key, bareKey }: Place, bound: string): Ordering =>
  bareKey === bound ? 0 : order(key, bound)
