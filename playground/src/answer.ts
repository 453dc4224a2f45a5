// What the page shows for its inputs, as plain data.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from 'version-parser-ts'
import type { FullScheme } from 'version-parser-ts/schemes'
import type { Piece } from './parts.js'

export interface Question {
  readonly lines: string
  readonly range: string
  /** Whether each line is a git tag, or other text with a version in it. */
  readonly readsTags: boolean
}

export interface Look<V, R> {
  readonly extract: (text: string) => Either<ParseError, V>
  readonly colour: (version: V) => Piece[]
  /** The two texts beside a version. */
  readonly detailsOf: (version: V) => [string, string]
  /** Says why a version is in the range or not, where its place in the order suggests otherwise. */
  readonly explain?:
    ((range: R) => (version: V, matches: boolean) => string | undefined) | undefined
}

export interface Row {
  readonly pieces: ReadonlyArray<Piece>
  readonly details: readonly [string, string]
  readonly matches: boolean
  readonly isLatestStable: boolean
  readonly note: string | undefined
}

export interface Mistake {
  readonly text: string
  readonly position: number
  readonly message: string
}

export interface Answer {
  /** Latest first. */
  readonly rows: ReadonlyArray<Row>
  readonly mistakes: ReadonlyArray<Mistake>
  /** Nothing where no range is given. */
  readonly range: Mistake | 'valid' | undefined
}

const mistakeIn = (text: string, error: { message: string; position?: number }): Mistake => ({
  text,
  position: error.position ?? 0,
  message: error.message,
})

/** A version within its line. `extract` may respell it, as it does `1_1_1k`, and then it follows the line. */
const withinLine = (line: string, pieces: ReadonlyArray<Piece>): Piece[] => {
  const version = pieces.map(({ text }) => text).join('')
  const start = line.lastIndexOf(version)
  return start < 0
    ? [{ text: `${line} → ` }, ...pieces]
    : [{ text: line.slice(0, start) }, ...pieces, { text: line.slice(start + version.length) }]
}

const TRY_TAGS = ' Or tick "Read git tags".'

export const answerWith =
  <V, R>(scheme: FullScheme<V, R>, look: Look<V, R>) =>
  ({ lines, range: rangeText, readsTags }: Question): Answer => {
    const lineOf = new Map<V, string>()
    const mistakes: Mistake[] = []
    lines.split('\n').forEach((line, index) => {
      const text = line.trim()
      const result = text === '' ? undefined : (readsTags ? look.extract : scheme.parse)(text)
      if (result?._tag === 'Right') lineOf.set(result.right, text)
      else if (result) {
        const mistake = mistakeIn(text, result.left)
        const hint = !readsTags && look.extract(text)._tag === 'Right' ? TRY_TAGS : ''
        mistakes.push({ ...mistake, message: `Line ${index + 1}: ${mistake.message}${hint}` })
      }
    })
    const versions = [...lineOf.keys()]

    const range = rangeText.trim() === '' ? undefined : scheme.parseRange(rangeText)
    const inRange = range?._tag === 'Right' ? scheme.satisfies(range.right) : () => false
    const noteOn = range?._tag === 'Right' ? look.explain?.(range.right) : undefined
    const latest = scheme.latestStable(versions)
    const rowOf = (version: V): Row => {
      const matches = inRange(version)
      return {
        pieces: withinLine(lineOf.get(version) ?? '', look.colour(version)),
        details: look.detailsOf(version),
        matches,
        isLatestStable: latest._tag === 'Some' && latest.value === version,
        note: noteOn?.(version, matches),
      }
    }
    return {
      rows: [...scheme.sort(versions)].reverse().map(rowOf),
      mistakes,
      range: range && (range._tag === 'Left' ? mistakeIn(rangeText, range.left) : 'valid'),
    }
  }
