// What the page shows for its inputs, as plain data.
import type { Either } from 'fp-ts/lib/Either.js'
import { isVersionList, parse, parseGitTag, type ParseError } from 'version-parser-ts'
import type { FullScheme } from 'version-parser-ts/schemes'
import { groupBy } from '../../src/support/list.js'
import type { Piece } from './parts.js'

/** Nobody reads more lines than these, and drawing them would block the page. */
export const MAX_SHOWN = 1000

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
  /** Says where the scheme reads a version otherwise than its author may have meant. */
  readonly caution?: ((version: V) => string | undefined) | undefined
  /** The findings of an audit, where the scheme guesses. */
  readonly audit?: ((versions: ReadonlyArray<V>) => Doubt[]) | undefined
  /** Says why a version is in the range or not, where its place in the order suggests otherwise. */
  readonly explain?:
    ((range: R) => (version: V, matches: boolean) => string | undefined) | undefined
}

export interface Row {
  readonly pieces: ReadonlyArray<Piece>
  readonly details: readonly [string, string]
  readonly matches: boolean
  /** Among the git tags with its name, if the lines are read as tags. Without a finished one, the highest is marked. */
  readonly latest: 'latest stable' | 'latest prerelease' | 'latest' | undefined
  readonly name: string | undefined
  readonly note: string | undefined
}

export interface Mistake {
  readonly text: string
  readonly position: number
  readonly message: string
}

export interface Doubt {
  readonly message: string
  /** Each has the lines to type into the field for tags, or none if it needs another scheme. */
  readonly remedies: ReadonlyArray<{ readonly message: string; readonly lines: string[] }>
}

export interface Answer {
  /** Latest first, and no more than `MAX_SHOWN`. */
  readonly rows: ReadonlyArray<Row>
  readonly count: number
  readonly countInRange: number
  readonly mistakes: ReadonlyArray<Mistake>
  readonly findings: ReadonlyArray<Doubt>
  /** Whether most lines look like git tags, and were taken for versions, as Maven takes any text. */
  readonly suggestsTags: boolean
  /** Nothing where no range is given. */
  readonly range: Mistake | 'valid' | undefined
}

/** The error may be about a part of the text, such as the version within a git tag. */
const mistakeIn = (
  text: string,
  { message, input = text, position = 0 }: { message: string; input?: string; position?: number },
): Mistake => ({ text, position: Math.max(placeIn(text, input), 0) + position, message })

/** Where a version stands in its line: behind the name of its tag, and before any message. */
const placeIn = (line: string, version: string): number => {
  const tag = parseGitTag(line)
  const prefix = tag._tag === 'Right' && version !== line ? tag.right.prefix : ''
  const start = line.indexOf(version, line.indexOf(prefix) + prefix.length)
  return start < 0 ? line.lastIndexOf(version) : start
}

/** A version within its line. `extract` may respell it, as it does `1_1_1k`, and then it follows the line. */
const withinLine = (line: string, pieces: ReadonlyArray<Piece>): Piece[] => {
  const version = pieces.map(({ text }) => text).join('')
  const start = placeIn(line, version)
  return start < 0
    ? [{ text: `${line} → ` }, ...pieces]
    : [{ text: line.slice(0, start) }, ...pieces, { text: line.slice(start + version.length) }]
}

const nameIn = (line: string): string | undefined => {
  const tag = parseGitTag(line)
  return tag._tag === 'Right' && tag.right.name._tag === 'Some' ? tag.right.name.value : undefined
}

const looksLikeTag = (line: string): boolean =>
  /^[@a-z]/i.test(line) && nameIn(line) !== undefined && parse(line)._tag === 'Left'

const severalIn = (text: string): Either<{ message: string; position: number }, never> => ({
  _tag: 'Left',
  left: {
    message: 'This line holds several versions. Give each a line of its own.',
    position: text.search(/[\s,;]/),
  },
})

const TRY_TAGS = ' Or tick "Read git tags".'

export const answerWith =
  <V, R>(scheme: FullScheme<V, R>, look: Look<V, R>) =>
  ({ lines, range: rangeText, readsTags }: Question): Answer => {
    const lineOf = new Map<V, string>()
    const mistakes: Mistake[] = []
    lines.split('\n').forEach((line, index) => {
      const text = line.trim()
      if (text === '') return
      const isList = isVersionList(text)
      const result = isList ? severalIn(text) : (readsTags ? look.extract : scheme.parse)(text)
      if (result._tag === 'Right') lineOf.set(result.right, text)
      else {
        const mistake = mistakeIn(text, result.left)
        const hint = !readsTags && !isList && look.extract(text)._tag === 'Right' ? TRY_TAGS : ''
        mistakes.push({ ...mistake, message: `Line ${index + 1}: ${mistake.message}${hint}` })
      }
    })
    const versions = [...lineOf.keys()]
    const nameOf = (version: V): string | undefined =>
      readsTags ? nameIn(lineOf.get(version) ?? '') : undefined
    const byName = groupBy(versions, (version) => nameOf(version)?.toLowerCase())
    const isFinished = look.isFinished ?? scheme.isStable
    const latestOf = (own: V[]): V[] => {
      const stable = scheme.latestStable(own.filter(isFinished))
      const found = stable._tag === 'Some' ? stable : scheme.max(own)
      return found._tag === 'Some' ? [found.value] : []
    }
    const latest = new Set([...byName.values()].flatMap(latestOf))
    const markOf = (version: V): Row['latest'] => {
      if (isFinished(version)) return 'latest stable'
      return scheme.isStable(version) ? 'latest' : 'latest prerelease'
    }

    /** Maven and RPM take the `v` of `v1.2` for a word, and a name too. */
    const isTakenAsItIs = ([version, line]: [V, string]): boolean => {
      if (!/^v\d/i.test(line)) return looksLikeTag(line)
      const bare = scheme.parse(line.slice(1))
      return bare._tag === 'Right' && scheme.compare(version, bare.right) !== 0
    }

    const range = rangeText.trim() === '' ? undefined : scheme.parseRange(rangeText)
    const inRange = range?._tag === 'Right' ? scheme.satisfies(range.right) : () => false
    const noteOn = range?._tag === 'Right' ? look.explain?.(range.right) : undefined
    const rowOf = (version: V): Row => {
      const matches = inRange(version)
      return {
        pieces: withinLine(lineOf.get(version) ?? '', look.colour(version)),
        details: look.detailsOf(version),
        matches,
        latest: latest.has(version) ? markOf(version) : undefined,
        name: nameOf(version),
        note: noteOn?.(version, matches) ?? look.caution?.(version),
      }
    }
    return {
      rows: [...scheme.sort(versions)].reverse().slice(0, MAX_SHOWN).map(rowOf),
      count: versions.length,
      countInRange: versions.filter(inRange).length,
      mistakes,
      findings: [...byName.values()].flatMap((own) => look.audit?.(own) ?? []),
      suggestsTags: !readsTags && 2 * [...lineOf].filter(isTakenAsItIs).length > lineOf.size,
      range: range && (range._tag === 'Left' ? mistakeIn(rangeText, range.left) : 'valid'),
    }
  }
