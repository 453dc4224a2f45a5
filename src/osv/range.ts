// Turns the events of one OSV range (`introduced`, `fixed`, `last_affected` and `limit`) into
// spans, which are the intervals of sort keys that the range affects.
import type { Either } from 'fp-ts/lib/Either.js'
import { isRangeText, withZeros } from '../schemes/bound-text.js'
import { right } from '../support/result.js'
import { quote } from '../support/text.js'
import { startOf, trustsEmptySpans, type Start } from './ecosystems.js'
import type { Event } from './entry.js'
import { unknown, type OsvError } from './errors.js'
import type { Order, Place } from './place.js'
import { AFTER_ALL, BEFORE_ALL, hasEmptySpan, spansOf, type Edge, type Span } from './spans.js'

/** A version that an advisory names, with its sort keys. */
export interface Named extends Place {
  readonly text: string
  /**
   * The text that was parsed. It differs from `text` only if the order needs more numbers than the
   * advisory wrote: `6.3` is filled to `6.3.0`.
   */
  readonly filled: string
}

export const readNamed = (order: Order, text: string): Either<{ message: string }, Named> => {
  const place = order.placeOf(text)
  if (place._tag === 'Right') return right({ ...place.right, text, filled: text })
  const filled = withZeros(text)
  const again = filled === undefined ? place : order.placeOf(filled)
  return again._tag === 'Right' ? right({ ...again.right, text, filled: filled ?? text }) : place
}

export interface Range {
  readonly order: Order
  readonly spans: ReadonlyArray<Span>
  readonly fixes: ReadonlyArray<Named>
  /** What the versions in the events start with: a number, a `v` or a word. */
  readonly starts: ReadonlyArray<Start>
  /** The `marks.own` label of each version in the events. Only Bitnami has them (see `Place`). */
  readonly marks: ReadonlyArray<string>
  /**
   * The reason why the spans may miss affected versions, if there is one. A version inside a span
   * is then still affected, but the answer for any other version is unknown.
   */
  readonly doubt: Either<OsvError, never> | undefined
}

const unreadable = ({ kind }: Event, cause: string): Either<OsvError, never> =>
  unknown(
    'UnreadableBound',
    `The advisory's "${kind}" version cannot be read, so check it by hand. ${cause}`,
  )

/**
 * A bound without dots or digits, such as `unfixed` or `dev-master`. The name of a release train,
 * such as `Hoxton.SR2`, does not match, because such names have a meaningful order.
 */
const LONE_WORD = /^[^.\d]*$/

const MUDDLED =
  'The advisory has an end without a start and a start without an end, as if a span ended before it starts. Check it by hand.'

const EMPTY =
  'The advisory has a span that ends where it starts, so it does not say which versions are affected. Check it by hand.'

export const readRange = (
  order: Order,
  events: ReadonlyArray<Event>,
  ecosystem: string | undefined,
): Either<OsvError, Range> => {
  const edges: Edge[] = []
  const fixes: Named[] = []
  const starts = new Set<Start>()
  const marks: string[] = []
  let limit: string | undefined
  let doubt: Range['doubt']
  for (const event of events) {
    const { kind, text } = event
    if (kind === 'introduced' && text === '0') edges.push({ key: BEFORE_ALL, opens: true })
    else if (kind === 'limit' && text.includes('*')) limit = AFTER_ALL
    else {
      if (isRangeText(text)) return unreadable(event, `${quote(text)} is a range, and no version.`)
      const named = readNamed(order, text)
      if (named._tag === 'Left') return unreadable(event, named.left.message)
      const { key, end, filled } = named.right
      if (named.right.marks) marks.push(named.right.marks.own)
      const start = startOf(order, text)
      if (start === 'word' && LONE_WORD.test(text))
        doubt = unreadable(event, `${quote(text)} is a word, and no version.`)
      else starts.add(start)
      if (kind === 'limit') limit = limit !== undefined && limit > key ? limit : key
      else edges.push({ key: kind === 'last_affected' ? end : key, opens: kind === 'introduced' })
      if (kind === 'introduced' && named.right.isBranch)
        doubt = unreadable(event, `${quote(text)} is a branch, whose releases all sort before it.`)
      if (kind === 'fixed') fixes.push(named.right)
      if (kind === 'last_affected' && filled !== text)
        doubt = unreadable(event, `${quote(text)} may end at ${quote(filled)}, or later.`)
    }
  }
  const top = limit ?? AFTER_ALL
  const { sure, isMuddled } = spansOf(edges)
  if (isMuddled) doubt ??= unknown('UnreadableBound', MUDDLED)
  const spans = sure.map(({ from, to }) => ({ from, to: to < top ? to : top }))
  const isCutOffByLimit = spans.length > 0 && spans.every(({ from }) => from >= top)
  if ((hasEmptySpan(sure) || isCutOffByLimit) && !trustsEmptySpans(ecosystem))
    doubt ??= unknown('UnreadableBound', EMPTY)
  return right({ order, spans, fixes, starts: [...starts], marks, doubt })
}
