// What the page shows for its three inputs, as plain data.
import type { FullScheme } from 'version-parser-ts/schemes'
import type { Piece } from './parts.js'

export interface Look<V, R> {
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

export const answerWith =
  <V, R>(scheme: FullScheme<V, R>, look: Look<V, R>) =>
  (lines: string, rangeText: string): Answer => {
    const versions: V[] = []
    const mistakes: Mistake[] = []
    lines.split('\n').forEach((line, index) => {
      const text = line.trim()
      const result = text === '' ? undefined : scheme.parse(text)
      if (result?._tag === 'Right') versions.push(result.right)
      else if (result) {
        const mistake = mistakeIn(text, result.left)
        mistakes.push({ ...mistake, message: `Line ${index + 1}: ${mistake.message}` })
      }
    })

    const range = rangeText.trim() === '' ? undefined : scheme.parseRange(rangeText)
    const inRange = range?._tag === 'Right' ? scheme.satisfies(range.right) : () => false
    const noteOn = range?._tag === 'Right' ? look.explain?.(range.right) : undefined
    const latest = scheme.latestStable(versions)
    const rowOf = (version: V): Row => {
      const matches = inRange(version)
      return {
        pieces: look.colour(version),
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
