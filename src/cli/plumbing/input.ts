// Reads a command's input, and builds the function that parses each line of it.
import type { Either } from 'fp-ts/lib/Either.js'
import { mayMeanAnother } from '../../compare/misread.js'
import { isVersionList } from '../../compare/version-list.js'
import { decoded, readStream, readText } from '../../node/read.js'
import { unreadable } from '../../parse/errors.js'
import { extractWith, parseWith, type ParseError } from '../../parse/index.js'
import { parseRange } from '../../range/index.js'
import type { Registry } from '../../registry/registry.js'
import { left, right } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import type { Call, Flag } from './command.js'
import { packageFlags } from './tag-names.js'

const MAX_BYTES = 64 * 2 ** 20

export const listFlags: Record<string, Flag> = {
  file: { value: 'FILE', help: 'Read the versions from FILE, one per line (- is standard input)' },
}

export const lenientListFlags: Record<string, Flag> = {
  ...listFlags,
  strict: { help: 'Fail at a line that is no version, instead of skipping it' },
  ...packageFlags,
}

export type Reader<V> = (text: unknown) => Either<ParseError, V>

/**
 * Builds the parser for one line: `extract` if `--extract` is given, and `parse` otherwise. If
 * `parse` fails on a line in which `extract` would find a version, the error suggests the flag.
 */
export const readerFor = <V>(
  isExtracting: boolean,
  parse: Reader<V>,
  extract: Reader<V>,
): Reader<V> => {
  return (text) => {
    if (isVersionList(text))
      return unreadable(
        'InvalidCharacter',
        String(text),
        0,
        'holds several versions. Give each on a line of its own',
      )
    if (isExtracting) return extract(text)
    const result = parse(text)
    // `extract` would also find a version in a range such as `^1.2`. That version is not what the
    // range means, so a range gets no such suggestion.
    return result._tag === 'Left' &&
      extract(text)._tag === 'Right' &&
      parseRange(text)._tag === 'Left'
      ? left({ ...result.left, message: `${result.left.message} Or let --extract find it.` })
      : result
  }
}

/**
 * Parses as `parse` does, but refuses a line that may mean another version. `parse` alone would
 * read `1 tool 2.3.4` as version 1 with a suffix.
 */
const lineReader = (registry: Registry): Reader<Version> => {
  const parse = parseWith(registry)
  return (text) => {
    const version = parse(text)
    return version._tag === 'Right' && mayMeanAnother(version.right, registry)
      ? unreadable(
          'InvalidCharacter',
          String(text),
          0,
          'has other text beside its version. Remove that text',
        )
      : version
  }
}

export const versionReader = ({ isSet, registry }: Call): Reader<Version> =>
  readerFor(isSet('extract'), lineReader(registry), extractWith(registry))

/** Reads a file, or standard input for `-`. */
export const readSource = async (
  file: string,
  limit: number,
): Promise<Either<{ readonly message: string }, string>> => {
  if (file !== '-') return readText(file, limit)
  if (process.stdin.isTTY)
    return left({ message: 'No input. Give arguments, --file or a pipe: see --help.' })
  const name = 'standard input'
  return decoded(await readStream(process.stdin, name, limit), name)
}

/** The text of `--file` or standard input, or `undefined` if the arguments are the input. */
export const readInput = async (
  call: Call,
): Promise<Either<{ readonly message: string }, string | undefined>> => {
  const file = call.valueFor('file')
  if (call.operands.length === 0) return readSource(file ?? '-', MAX_BYTES)
  return file === undefined
    ? right(undefined)
    : left({ message: 'Give the versions as arguments or with --file, not both.' })
}
