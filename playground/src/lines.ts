// Reads the text of the field "Versions", one line at a time.
import type { Either } from 'fp-ts/lib/Either.js'
import { isVersionList, parse, parseGitTag, type ParseError } from 'version-parser-ts'
import type { Piece } from './parts.js'

/** A line that holds a version. */
export interface Line<V> {
  /** The first line of the field has the number 1, and empty lines count. */
  readonly number: number
  readonly text: string
  /** The package of a git tag, such as `core` for `core-v1.2`, if the lines are read as git tags. */
  readonly name: string | undefined
  readonly version: V
}

export interface Mistake {
  readonly text: string
  readonly position: number
  readonly message: string
}

type Reader<V> = (text: string) => Either<ParseError, V>

/**
 * Places an error in its line. The error's position may count from the start of a part of the line,
 * such as the version within a git tag.
 */
export const mistakeIn = (
  text: string,
  { message, input = text, position = 0 }: { message: string; input?: string; position?: number },
): Mistake => ({ text, position: Math.max(placeIn(text, input), 0) + position, message })

/**
 * The index of a version in its line, or -1. The search starts after the name of a git tag, which
 * may hold the same digits.
 */
const placeIn = (line: string, version: string): number => {
  const tag = parseGitTag(line)
  const prefix = tag._tag === 'Right' && version !== line ? tag.right.prefix : ''
  const start = line.indexOf(version, line.indexOf(prefix) + prefix.length)
  return start < 0 ? line.lastIndexOf(version) : start
}

/**
 * Surrounds the coloured pieces of a version with the rest of its line. A version that was
 * respelled is shown after the line instead: `OpenSSL_1_1_1k → 1.1.1k`.
 */
export const withinLine = (line: string, pieces: ReadonlyArray<Piece>): Piece[] => {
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

export const looksLikeTag = (line: string): boolean =>
  /^[@a-z]/i.test(line) && nameIn(line) !== undefined && parse(line)._tag === 'Left'

const severalIn = (text: string): Either<{ message: string; position: number }, never> => ({
  _tag: 'Left',
  left: {
    message: 'This line holds several versions. Give each a line of its own.',
    position: text.search(/[\s,;]/),
  },
})

const TRY_TAGS = ' Or tick "Read git tags".'

export const readLines = <V>(
  field: string,
  readsTags: boolean,
  readers: { readonly parse: Reader<V>; readonly extract: Reader<V> },
): { lines: Line<V>[]; mistakes: Mistake[] } => {
  const read = readsTags ? readers.extract : readers.parse
  const lines: Line<V>[] = []
  const mistakes: Mistake[] = []
  field.split('\n').forEach((line, index) => {
    const [text, number] = [line.trim(), index + 1]
    if (text === '') return
    const isList = isVersionList(text)
    const result = isList ? severalIn(text) : read(text)
    if (result._tag === 'Right')
      lines.push({
        number,
        text,
        name: readsTags ? nameIn(text) : undefined,
        version: result.right,
      })
    else {
      const mistake = mistakeIn(text, result.left)
      const hint = !readsTags && !isList && readers.extract(text)._tag === 'Right' ? TRY_TAGS : ''
      mistakes.push({ ...mistake, message: `Line ${number}: ${mistake.message}${hint}` })
    }
  })
  return { lines, mistakes }
}

const MAX_LISTED = 3

/** Says where the lines of one package are: `Line 4`, or `Lines 2, 5, 6 and 9 more, package "core"`. */
export const describeLines = (lines: ReadonlyArray<Line<unknown>>): string => {
  const items = lines.slice(0, MAX_LISTED).map(({ number }) => `${number}`)
  if (lines.length > MAX_LISTED) items.push(`${lines.length - MAX_LISTED} more`)
  const last = items.pop() ?? ''
  const place = items.length === 0 ? `Line ${last}` : `Lines ${items.join(', ')} and ${last}`
  const name = lines[0]?.name
  return name === undefined ? place : `${place}, package "${name}"`
}
