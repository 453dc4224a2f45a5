import type { Either } from 'fp-ts/lib/Either.js'
import { isVersionList } from '../../compare/index.js'
import { decoded, readStream, readText } from '../../node/read.js'
import { unreadable } from '../../parse/errors.js'
import { firstColumn } from '../../parse/extract/prose.js'
import { extractWith, parseWith, type ParseError } from '../../parse/index.js'
import { parseRange } from '../../range/index.js'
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

/** Reads with `extract` if the flag is set. Otherwise an error points to the flag where it would help. */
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
    // A range such as `^1.2` holds a version too, but does not stand for it.
    return result._tag === 'Left' &&
      extract(text)._tag === 'Right' &&
      parseRange(text)._tag === 'Left'
      ? left({ ...result.left, message: `${result.left.message} Or let --extract find it.` })
      : result
  }
}

/** Refuses a line of `git tag -n` whose message would give the version a tag. */
const withoutProse =
  (parse: Reader<Version>): Reader<Version> =>
  (text) => {
    const whole = parse(text)
    if (whole._tag === 'Left' || whole.right.branch._tag === 'None') return whole
    const { original, tags } = whole.right
    const column = tags.length > 0 ? firstColumn(original) : undefined
    const own = column === undefined ? whole : parse(column)
    return own._tag === 'Right' && own.right.tags.length < tags.length
      ? unreadable(
          'InvalidCharacter',
          original,
          0,
          'has other text behind its version. Remove that text',
        )
      : whole
  }

export const versionReader = ({ isSet, registry }: Call): Reader<Version> =>
  readerFor(isSet('extract'), withoutProse(parseWith(registry)), extractWith(registry))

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
