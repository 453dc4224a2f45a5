// Works out what the page shows for its inputs, as plain data.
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

/** What the page needs to know about a scheme, beyond how it parses and compares. */
export interface Look<V, R> {
  readonly extract: (text: string) => Either<ParseError, V>
  readonly colour: (version: V) => Piece[]
  /**
   * The texts of the two columns beside a version, such as its normal form and its build number.
   */
  readonly detailsOf: (version: V) => [string, string]
  /** Whether a version is surely a finished release. Without it, the scheme's `isStable` decides. */
  readonly isFinished?: ((version: V) => boolean) | undefined
  /**
   * Takes the versions of one package, and gives a note for each version that the scheme orders
   * against its author's likely intent, as Debian does with `2.0rc1`.
   */
  readonly caution?:
    ((versions: ReadonlyArray<V>) => (version: V) => string | undefined) | undefined
  /** Finds where the order of one package's versions rests on a guess, such as an unknown word. */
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
  /** The badge of the latest version. If the lines are read as git tags, each package has one. */
  readonly latest: Mark['label'] | undefined
  readonly name: string | undefined
  readonly notes: ReadonlyArray<string>
}

export interface Doubt {
  readonly message: string
  /**
   * The ways to settle the doubt. `lines` is what to type into "Your own version tags", and is
   * empty if the remedy is to choose the scheme "Patch level".
   */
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
  /**
   * Whether to suggest "Read git tags". A scheme such as Maven accepts `core-1.2` as a version, so
   * no error would tell the visitor.
   */
  readonly suggestsTags: boolean
  /** The mistake in the range, if it has one. It is `undefined` if the field is empty. */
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

    /**
     * Whether a git tag was mistaken for a version. Maven and RPM read the `v` of `v1.2` and the
     * `core` of `core-1.2` as part of the version.
     */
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
