// Cuts the text of a version into the parts that the page colours.
import type { Version } from 'version-parser-ts'
import { spansOf, type Span } from '../../src/parse/spans.js'

export const COLOURS = {
  epoch: 'other',
  number: 'number',
  upstream: 'number',
  version: 'number',
  tag: 'tag',
  prerelease: 'tag',
  qualifier: 'tag',
  pre: 'tag',
  dev: 'tag',
  revision: 'tag',
  release: 'tag',
  branch: 'branch',
  post: 'branch',
  metadata: 'other',
  local: 'other',
  suffix: 'tag',
  letter: 'tag',
  hash: 'other',
} as const

export type Kind = keyof typeof COLOURS

/**
 * A stretch of a version's text. Joined together, the pieces give the whole text. A piece without a
 * kind, such as a separator or a prefix, gets no colour.
 */
export interface Piece {
  readonly text: string
  readonly kind?: Kind | undefined
}

/**
 * Cuts a text into pieces with a pattern. Each named group gives a piece, and the name is its kind.
 * The groups must cover the whole match.
 */
export const piecesBy =
  (pattern: RegExp) =>
  (text: string): Piece[] => {
    const pieces: Piece[] = []
    let end = 0
    for (const { 0: all, index, groups = {} } of text.matchAll(pattern)) {
      pieces.push({ text: text.slice(end, index) })
      for (const [kind, part] of Object.entries<string | undefined>(groups))
        if (part) pieces.push({ text: part, kind: kind as Kind })
      end = index + all.length
    }
    return [...pieces, { text: text.slice(end) }]
  }

/**
 * Cuts a version of the lenient parser or of npm into pieces. If `kind` is given, the whole suffix
 * is one piece of that kind, as npm's prerelease is.
 */
export const colouredPieces = (version: Version, kind?: Kind): Piece[] => {
  const { epoch, numbers, suffix, tags, words, metadata } = spansOf(version)
  const as = (name: Kind, spans: ReadonlyArray<Span>): (Span & { kind: Kind })[] =>
    spans.map(({ start, end }) => ({ start, end, kind: name }))
  const parts = [
    ...as('epoch', epoch ? [epoch] : []),
    ...as('number', numbers),
    ...(kind ? as(kind, [suffix]) : [...as('tag', tags), ...as('branch', words)]),
    ...as('metadata', [metadata]),
  ].sort((a, b) => a.start - b.start)

  const { original } = version
  const pieces = parts.flatMap((part, index) => [
    { text: original.slice(parts[index - 1]?.end ?? 0, part.start) },
    { text: original.slice(part.start, part.end), kind: part.kind },
  ])
  return [...pieces, { text: original.slice(metadata.end) }]
}
