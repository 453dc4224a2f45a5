import type { Either } from 'fp-ts/lib/Either.js'
import { isatty } from 'node:tty'
import { decoded, readStream, readText } from '../../node/read.js'
import { extractWith, parseWith, type ParseError } from '../../parse/index.js'
import { parseRange } from '../../range/index.js'
import { left, right } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import { failure, no, type Call, type Flag, type Outcome } from './command.js'
import { warn } from './output.js'
import { packageFilter, packageFlags } from './tag-names.js'

const MAX_BYTES = 64 * 2 ** 20

/** Keeps very short lines, of which `MAX_BYTES` holds 33 million, from using up the heap. */
const MAX_LINES = 5_000_000

export const listFlags: Record<string, Flag> = {
  file: { value: 'FILE', help: 'Read the versions from FILE, one per line (- is standard input)' },
}

export const lenientListFlags: Record<string, Flag> = {
  ...listFlags,
  strict: { help: 'Fail at a line that is no version, instead of skipping it' },
  ...packageFlags,
}

/** Each version of the input, in order, with the text that it was read from. */
export type VersionList<V> = ReadonlyMap<V, string>

export type Reader<V> = (text: unknown) => Either<ParseError, V>

/** Reads with `extract` if the flag is set. Otherwise an error points to the flag where it would help. */
export const readerFor = <V>(
  isExtracting: boolean,
  parse: Reader<V>,
  extract: Reader<V>,
): Reader<V> => {
  if (isExtracting) return extract
  return (text) => {
    const result = parse(text)
    // A range such as `^1.2` holds a version too, but does not stand for it.
    return result._tag === 'Left' &&
      extract(text)._tag === 'Right' &&
      parseRange(text)._tag === 'Left'
      ? left({ ...result.left, message: `${result.left.message} Or let --extract find it.` })
      : result
  }
}

export const versionReader = ({ isSet, registry }: Call): Reader<Version> =>
  readerFor(isSet('extract'), parseWith(registry), extractWith(registry))

/** Reads a file, or standard input for `-`. */
export const readSource = async (
  file: string,
  limit: number,
): Promise<Either<{ readonly message: string }, string>> => {
  if (file !== '-') return readText(file, limit)
  if (isatty(0)) return left({ message: 'No input. Give arguments, --file or a pipe: see --help.' })
  const name = 'standard input'
  return decoded(await readStream(process.stdin, name, limit), name)
}

/** With its break, of any kind. Nothing follows the last break. */
const LINE = /(?!$)([^\r\n]*)(?:\r\n?|\n)?/gy

function* linesOf(text: string): Generator<string> {
  for (const [, line = ''] of text.matchAll(LINE)) yield line
}

const readList = <V>(
  call: Call,
  read: Reader<V>,
  texts: Iterable<string>,
  unit: 'line' | 'argument',
  skips: boolean,
  use: (list: VersionList<V>) => Outcome,
): Outcome => {
  const list = new Map<V, string>()
  const filter = packageFilter(call)
  let number = 0
  for (const raw of texts) {
    if (++number > MAX_LINES)
      return failure({ message: `The input has more than ${MAX_LINES} lines. Split it.` })
    const text = raw.trim()
    if ((text === '' && unit === 'line') || filter?.leavesOut(text)) continue
    const result = read(text)
    if (result._tag === 'Right') list.set(result.right, text)
    else if (skips) warn(`skipped ${unit} ${number}: ${result.left.message}`)
    else return failure({ message: `${unit} ${number}: ${result.left.message}` })
  }
  if (list.size > 0) return use(list)
  const reason = filter?.whyEmpty()
  return reason ? no(reason) : failure({ message: 'The input holds no version.' })
}

/** The text of `--file` or standard input, or nothing where the operands are the input. */
export const readInput = async (
  call: Call,
): Promise<Either<{ readonly message: string }, string | undefined>> => {
  const file = call.valueFor('file')
  if (call.operands.length === 0) return readSource(file ?? '-', MAX_BYTES)
  return file === undefined
    ? right(undefined)
    : left({ message: 'Give the versions as arguments or with --file, not both.' })
}

/** Reads the versions from the operands, `--file` or standard input, and hands them to `use`. */
export const withVersions = async <V>(
  call: Call,
  read: Reader<V>,
  badLines: 'skip' | 'fail',
  use: (list: VersionList<V>) => Outcome,
): Promise<Outcome> => {
  const skips = badLines === 'skip' && !call.isSet('strict')
  const text = await readInput(call)
  if (text._tag === 'Left') return failure(text.left)
  return text.right === undefined
    ? readList(call, read, call.operands, 'argument', skips, use)
    : readList(call, read, linesOf(text.right), 'line', skips, use)
}
