// What the page shows for its inputs, as plain data.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from 'version-parser-ts'
import type { FullScheme } from 'version-parser-ts/schemes'
import { groupBy } from '../../src/support/list.js'
import { markLatest, type Mark, type Written } from './latest.js'
import {
  describeLines,
  looksLikeTag,
  mistakeIn,
  readLines,
  withinLine,
  type Line,
  type Mistake,
} from './lines.js'
import type { Piece } from './parts.js'
import { chooseShown, isGap, type Gap } from './shown.js'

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
  /** Whether a version is surely a finished release. Without it, the scheme's `isStable` decides. */
  readonly isFinished?: ((version: V) => boolean) | undefined
  /** Says where the scheme reads a version otherwise than its author may have meant. It first gets all versions of the package. */
  readonly caution?:
    ((versions: ReadonlyArray<V>) => (version: V) => string | undefined) | undefined
  /** The findings of an audit, where the scheme guesses. */
  readonly audit?: ((versions: ReadonlyArray<V>) => Finding<V>[]) | undefined
  /** Says why a version is in the range or not, where its place in the order suggests otherwise. */
  readonly explain?:
    ((range: R) => (version: V, matches: boolean) => string | undefined) | undefined
  /** Finds the parts of a valid range that may be typos. */
  readonly doubtRange?: ((text: string) => Mistake[]) | undefined
}

export interface Row {
  readonly pieces: ReadonlyArray<Piece>
  readonly details: readonly [string, string]
  readonly matches: boolean
  /** Among the git tags with its name, if the lines are read as tags. Without a finished one, the highest is marked. */
  readonly latest: Mark['label'] | undefined
  readonly name: string | undefined
  readonly notes: ReadonlyArray<string>
}

export interface Doubt {
  readonly message: string
  /** Each has the lines to type into the field for tags, or none if it needs another scheme. */
  readonly remedies: ReadonlyArray<{ readonly message: string; readonly lines: string[] }>
}

/** A doubt with the versions that it is about, which all belong to one package. */
export interface Finding<V> extends Doubt {
  readonly versions: ReadonlyArray<V>
}

export interface Answer {
  /** The latest version comes first. In a long list, a gap stands for the versions that are left out. */
  readonly rows: ReadonlyArray<Row | Gap>
  readonly count: number
  readonly countInRange: number
  readonly mistakes: ReadonlyArray<Mistake>
  readonly findings: ReadonlyArray<Doubt>
  /** Whether most lines look like git tags, and were taken for versions, as Maven takes any text. */
  readonly suggestsTags: boolean
  /** Nothing where no range is given. */
  readonly range: Mistake | 'valid' | undefined
  /** The parts of a valid range that may be typos. The range is used all the same. */
  readonly rangeDoubts: ReadonlyArray<Mistake>
}

export const answerWith =
  <V extends Written, R>(scheme: FullScheme<V, R>, look: Look<V, R>) =>
  ({ lines: field, range: rangeText, readsTags }: Question): Answer => {
    const { lines, mistakes } = readLines(field, readsTags, { ...look, parse: scheme.parse })
    const lineByVersion = new Map(lines.map((line) => [line.version, line]))
    const lineOf = (version: V): Line<V> => lineByVersion.get(version) as Line<V>
    const versions = [...lineByVersion.keys()]
    const packageOf = (version: V): string | undefined => lineOf(version).name?.toLowerCase()
    const byPackage = groupBy(versions, packageOf)
    const packages = [...byPackage.values()]
    const cautions = new Map(Array.from(byPackage, ([name, own]) => [name, look.caution?.(own)]))
    const marks = new Map(
      packages.flatMap(markLatest(scheme, look.isFinished ?? scheme.isStable, lineOf)),
    )

    /** Maven and RPM take the `v` of `v1.2` for a word, and a name too. */
    const isTakenAsItIs = ({ version, text }: Line<V>): boolean => {
      if (!/^v\d/i.test(text)) return looksLikeTag(text)
      const bare = scheme.parse(text.slice(1))
      return bare._tag === 'Right' && scheme.compare(version, bare.right) !== 0
    }

    const range = rangeText.trim() === '' ? undefined : scheme.parseRange(rangeText)
    const inRange = new Set(
      range?._tag === 'Right' ? versions.filter(scheme.satisfies(range.right)) : [],
    )
    const noteOn = range?._tag === 'Right' ? look.explain?.(range.right) : undefined
    const rowOf = (version: V): Row => {
      const matches = inRange.has(version)
      const mark = marks.get(version)
      const note = noteOn?.(version, matches) ?? cautions.get(packageOf(version))?.(version)
      return {
        pieces: withinLine(lineOf(version).text, look.colour(version)),
        details: look.detailsOf(version),
        matches,
        latest: mark?.label,
        name: lineOf(version).name,
        notes: [...(mark?.notes ?? []), ...(note === undefined ? [] : [note])],
      }
    }
    const doubtOf = (finding: Finding<V>): Doubt => ({
      message: `${describeLines(finding.versions.map(lineOf))}: ${finding.message}`,
      remedies: finding.remedies,
    })
    const shown = chooseShown(
      [...scheme.sort(versions)].reverse(),
      (version) => inRange.has(version),
      (version) => marks.has(version),
    )
    return {
      rows: shown.map((item) => (isGap(item) ? item : rowOf(item.version))),
      count: versions.length,
      countInRange: inRange.size,
      mistakes,
      findings: packages.flatMap((own) => look.audit?.(own) ?? []).map(doubtOf),
      suggestsTags: !readsTags && 2 * lines.filter(isTakenAsItIs).length > lines.length,
      range: range && (range._tag === 'Left' ? mistakeIn(rangeText, range.left) : 'valid'),
      rangeDoubts: range?._tag === 'Right' ? (look.doubtRange?.(rangeText) ?? []) : [],
    }
  }
