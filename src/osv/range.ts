// Tests a version against the events of one range, by the rules of the OSV schema.
import type { Either } from 'fp-ts/lib/Either.js'
import { order } from '../compare/steps.js'
import type { AnyScheme } from '../schemes/look-up.js'
import { right } from '../support/result.js'
import type { Event } from './entry.js'
import { unknown, type OsvError } from './errors.js'
import { compareToBound, keyOf, type Place } from './order.js'

interface Bound {
  readonly kind: Event['kind']
  readonly key: string
}

// Sort keys are digits and lower-case letters, so these two lie outside all of them.
const BEFORE_ALL = ''
const AFTER_ALL = '~'

const keyOfEvent = (scheme: AnyScheme, { kind, text }: Event): ReturnType<typeof keyOf> => {
  if (kind === 'introduced' && text === '0') return right(BEFORE_ALL)
  if (kind === 'limit' && text.includes('*')) return right(AFTER_ALL)
  return keyOf(scheme, text)
}

/** Whether an event has taken effect at a version. `last_affected` does so only above itself. */
const applies = ({ kind, key }: Bound, place: Place): boolean =>
  compareToBound(place, key) >= (kind === 'last_affected' ? 1 : 0)

export const readRange = (
  scheme: AnyScheme,
  events: ReadonlyArray<Event>,
): Either<OsvError, (place: Place) => boolean> => {
  const bounds: Bound[] = []
  for (const event of events) {
    const key = keyOfEvent(scheme, event)
    if (key._tag === 'Left')
      return unknown(
        'UnreadableBound',
        `The advisory's "${event.kind}" version cannot be read, so check it by hand. ${key.left.message}`,
      )
    bounds.push({ kind: event.kind, key: key.right })
  }
  const limits = bounds.filter(({ kind }) => kind === 'limit')
  // The last event that applies decides, and equal ones keep their order until they are reversed.
  const lastFirst = bounds
    .filter(({ kind }) => kind !== 'limit')
    .sort((a, b) => order(a.key, b.key))
    .reverse()
  return right(
    (place) =>
      lastFirst.find((bound) => applies(bound, place))?.kind === 'introduced' &&
      (limits.length === 0 || limits.some((limit) => !applies(limit, place))),
  )
}
