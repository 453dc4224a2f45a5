// A span holds the keys from the start of a fault up to its end.
import { order } from '../compare/steps.js'
import { countWhile } from '../support/list.js'

export interface Span {
  readonly from: string
  /** The first key that is not in it. */
  readonly to: string
}

/** An event of a range, at the key from which it holds. */
export interface Edge {
  readonly key: string
  readonly opens: boolean
}

export const BEFORE_ALL = ''
export const AFTER_ALL = '~'

/** What is left when starts and ends are paired off. */
interface Paired {
  readonly closed: Span[]
  readonly open: Span[]
  readonly hasStrayEnd: boolean
}

/**
 * A key lies in a span if more spans have started than ended there, so the order of the events does
 * not matter. At one key the starts count first, which leaves a span empty that ends where it starts.
 */
const byCounting = (edges: ReadonlyArray<Edge>): Paired => {
  const sorted = [...edges].sort((a, b) => order(a.key, b.key) || Number(b.opens) - Number(a.opens))
  const closed: Span[] = []
  const starts: string[] = []
  let hasStrayEnd = false
  for (const { key, opens } of sorted) {
    const from = opens ? undefined : starts.pop()
    if (opens) starts.push(key)
    else if (from === undefined) hasStrayEnd = true
    else closed.push({ from, to: key })
  }
  return { closed, open: starts.map((from) => ({ from, to: AFTER_ALL })), hasStrayEnd }
}

const asWritten = (edges: ReadonlyArray<Edge>): Span[] =>
  edges.flatMap(({ key, opens }, index) => {
    const next = edges[index + 1]
    return opens && next?.opens === false ? { from: key, to: next.key } : []
  })

export interface Spans {
  readonly sure: ReadonlyArray<Span>
  /** Whether an end has no start while a start has no end, as when a span ends before it starts. */
  readonly isMuddled: boolean
}

export const spansOf = (edges: ReadonlyArray<Edge>): Spans => {
  const { closed, open, hasStrayEnd } = byCounting(edges)
  if (!hasStrayEnd) return { sure: closed.concat(open), isMuddled: false }
  // An end too many could cut another span short, so the spans as they are written count then too.
  return { sure: closed.concat(asWritten(edges)), isMuddled: open.length > 0 }
}

/** Tests against many spans, which are quick however many there are. */
export interface Cover {
  readonly has: (key: string) => boolean
  readonly hasAllOf: (span: Span) => boolean
  readonly hasSomeOf: (span: Span) => boolean
}

export const coverOf = (spans: ReadonlyArray<Span>): Cover => {
  const sorted = [...spans].sort((a, b) => order(a.from, b.from))
  let furthest = BEFORE_ALL
  const reach = sorted.map(({ to }) => (furthest = to > furthest ? to : furthest))
  const reachOf = (hasStarted: (span: Span) => boolean): string =>
    reach[countWhile(sorted, hasStarted) - 1] ?? BEFORE_ALL
  return {
    has: (key) => key < reachOf(({ from }) => from <= key),
    hasAllOf: (span) => span.to <= reachOf(({ from }) => from <= span.from),
    hasSomeOf: (span) => span.from < reachOf(({ from }) => from < span.to),
  }
}

/**
 * Whether a span ends at the key where it starts, and so holds nothing. A start and an end also meet
 * where one span follows another, but there the key is covered.
 */
export const hasEmptySpan = (spans: ReadonlyArray<Span>): boolean => {
  const cover = coverOf(spans)
  return spans.some(({ from, to }) => from === to && !cover.has(from))
}
