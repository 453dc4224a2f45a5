// Finds where the parts of a parsed version lie in its own text, since a record keeps no positions.
import type { Tag, Version } from 'version-parser-ts'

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
} as const

export type Kind = keyof typeof COLOURS

/** The pieces of a text join to all of it. One with no kind is a separator or a prefix. */
export interface Piece {
  readonly text: string
  readonly kind?: Kind | undefined
}

/** Cuts a text at each match, whose named groups are the kinds. The groups fill the match. */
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

const numberPieces = piecesBy(/(?<epoch>(?<!\d)\d+[!:](?=\d))|(?<number>\d+)/g)

/** From the first letter or digit to the last. */
const branchPieces = piecesBy(/(?<branch>[\p{L}\p{N}](?:.{0,255}[\p{L}\p{N}])?)/gu)

/** The tag as it is written: a word of its own, unless it is glued to the tag before or after it. */
const tagPattern = ({ name, number, extra }: Tag, next: Tag | undefined): RegExp => {
  const numbers = String.raw`[-_.\s]?0*${[number, ...extra].join(String.raw`\.0*`)}`
  const after = next ? `|(?=${next.name})` : ''
  const optional = number === 1 && extra.length === 0 ? '?' : ''
  return new RegExp(
    String.raw`(?<![\p{L}\p{N}])${name}(?:${numbers})${optional}(?:(?![\p{L}\p{N}])${after})`,
    'iu',
  )
}

const wordPieces = ({ suffix, tags }: Version): Piece[] => {
  let rest = suffix
  const pieces = tags.flatMap((tag, index): Piece[] => {
    const match = tagPattern(tag, tags[index + 1]).exec(rest)
    if (!match) return []
    const before = rest.slice(0, match.index)
    rest = rest.slice(match.index + match[0].length)
    return [...branchPieces(before), { text: match[0], kind: 'tag' }]
  })
  return [...pieces, ...branchPieces(rest)]
}

/** With `kind`, the whole suffix is one part, as it is to npm. */
export const piecesOf = (version: Version, kind?: Kind): Piece[] => {
  const { original, suffix, metadata } = version
  const build = metadata._tag === 'Some' ? `+${metadata.value}` : ''
  const end = original.lastIndexOf(build)
  const start = original.lastIndexOf(suffix, end - suffix.length)
  return [
    ...numberPieces(original.slice(0, start)),
    ...(kind ? [{ text: suffix, kind }] : wordPieces(version)),
    { text: original.slice(start + suffix.length, end) },
    { text: build, kind: 'metadata' },
    { text: original.slice(end + build.length) },
  ]
}
