// A span is an interval of affected versions, from the version that introduced a vulnerability to
// the version that fixed it. Versions are given as sort keys: strings that sort as the versions do.
import { order } from '../compare/steps.js'
import { countWhile } from '../support/list.js'

export interface Span {
  readonly from: string
  /** The exclusive end: the first key that is not in the span. */
  readonly to: string
}

/** The start (`opens`) or the end of a span, made from one event of an OSV range. */
export interface Edge {
  readonly key: string
  readonly opens: boolean
}

export const BEFORE_ALL = ''
export const AFTER_ALL = '~'

/** The result of pairing each end with a start. */
interface Paired {
  readonly closed: Span[]
  /** The spans whose start has no end, and which so reach above all versions. */
  readonly open: Span[]
  /** Whether an end was left without a start. */
  readonly hasStrayEnd: boolean
}

/**
 * Pairs starts and ends by their keys, so the order of the events does not matter. A key lies in a
 * span if more spans have started than ended up to that key. At equal keys, starts count first, so
 * a start and an end at the same key make an empty span.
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

/** Pairs each start with the event that is written directly after it, if that event is an end. */
const asWritten = (edges: ReadonlyArray<Edge>): Span[] =>
  edges.flatMap(({ key, opens }, index) => {
    const next = edges[index + 1]
    return opens && next?.opens === false ? { from: key, to: next.key } : []
  })

export interface Spans {
  /** The spans whose versions are certainly affected. */
  readonly sure: ReadonlyArray<Span>
  /** Whether an end has no start while a start has no end, as when a span ends before it starts. */
  readonly isMuddled: boolean
}

export const spansOf = (edges: ReadonlyArray<Edge>): Spans => {
  const { closed, open, hasStrayEnd } = byCounting(edges)
  if (!hasStrayEnd) return { sure: closed.concat(open), isMuddled: false }
  // A surplus end may have cut another span short, so the spans as written are added.
  return { sure: closed.concat(asWritten(edges)), isMuddled: open.length > 0 }
}

/**
 * Tests whether a set of spans covers a key, all of a span or a part of a span. Each test is a
 * binary search, so it stays quick for many spans.
 */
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
 * Whether any span ends at the key where it starts, and so holds nothing. Pairing also gives such a
 * span where one span ends just as the next starts. That case does not count, as another span
 * covers the key.
 */
export const hasEmptySpan = (spans: ReadonlyArray<Span>): boolean => {
  const empty = spans.filter(({ from, to }) => from === to)
  if (empty.length === 0) return false
  const cover = coverOf(spans)
  return empty.some(({ from }) => !cover.has(from))
}
