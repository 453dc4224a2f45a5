// Reads a command's list of versions, and hands them to the command one by one. A parsed version
// can take a hundred times the memory of its line, so a command should keep only what it needs of
// each version, and never all the parsed versions.
import type { Either } from 'fp-ts/lib/Either.js'
import { failure, no, success, type Call, type Outcome } from './command.js'
import { readInput, type Reader } from './input.js'
import { warn, warningsWritten } from './output.js'
import { watchProse } from './prose.js'
import { watchSkipped } from './skipped.js'
import { packageFilter } from './tag-names.js'

/**
 * The limit on the number of lines. The size limit alone would allow 33 million very short lines,
 * which would exhaust the heap.
 */
const MAX_LINES = 5_000_000

/** A version, with the text that it was read from. */
export interface Item<V> {
  readonly version: V
  readonly text: string
}

/**
 * The versions of the input. Each loop over the list parses the lines again, and skips unreadable
 * lines without repeating the warnings.
 */
export type List<V> = Iterable<Item<V>>

/** The callbacks through which a command receives its versions from `collectVersions`. */
export interface Collector<V> {
  /** Receives each version as it is read. `place` is for messages: `line 3` or `argument 2`. */
  readonly add?: (item: Item<V>, place: string) => void
  /** Receives the trimmed text of every line, including lines that are skipped or filtered out. */
  readonly afterLine?: (text: string) => void
  /** Produces the command's result. It runs after the last line, unless a line was a failure. */
  readonly finish: (list: List<V>) => Outcome
  /** Lets `finish` run on an input without versions, which is otherwise an error. */
  readonly mayBeEmpty?: boolean
}

/** The items that pass a test, as a list that can be looped over again. */
export const filtered = <V>(list: List<V>, test: (item: Item<V>) => boolean): List<V> => ({
  *[Symbol.iterator]() {
    for (const item of list) if (test(item)) yield item
  },
})

export const firstOf = <V>([first]: List<V>): Item<V> | undefined => first

/** One line and its line ending (LF, CRLF or CR). A final line ending does not start a new line. */
const LINE = /(?!$)([^\r\n]*)(?:\r\n?|\n)?/gy

function* linesOf(text: string): Generator<string> {
  for (const [, line = ''] of text.matchAll(LINE)) yield line
}

/**
 * Reads the versions from the arguments, `--file` or standard input. `badLines` says whether an
 * unreadable line is skipped with a warning or fails the command. With `--strict`, it always fails.
 */
export const collectVersions = async <V>(
  call: Call,
  read: Reader<V>,
  badLines: 'skip' | 'fail',
  { add, afterLine, finish, mayBeEmpty = false }: Collector<V>,
): Promise<Outcome> => {
  const input = await readInput(call)
  if (input._tag === 'Left') return failure(input.left)
  const unit = input.right === undefined ? 'argument' : 'line'
  const texts = (): Iterable<string> =>
    input.right === undefined ? call.operands : linesOf(input.right)
  const skips = badLines === 'skip' && !call.isSet('strict')
  const filter = packageFilter(call)
  const readWanted = (text: string): ReturnType<Reader<V>> | undefined =>
    (text === '' && unit === 'line') || filter?.leavesOut(text) ? undefined : read(text)

  function* again(): Generator<Item<V>> {
    for (const raw of texts()) {
      const result = readWanted(raw.trim())
      if (result?._tag === 'Right') yield { version: result.right, text: raw.trim() }
    }
  }

  // The warning about a version found in prose is for the commands that skip bad lines, such as
  // `sort`, where a false version can change the answer. A command such as `format` converts each
  // line on its own, and does not need it.
  const prose = call.isSet('extract') && badLines === 'skip' ? watchProse(read) : undefined
  const skipped = watchSkipped()
  let number = 0
  let isEmpty = true
  for (const raw of texts()) {
    if (++number > MAX_LINES)
      return failure({ message: `The input has more than ${MAX_LINES} lines. Split it.` })
    const text = raw.trim()
    const place = `${unit} ${number}`
    const result = readWanted(text)
    if (result?._tag === 'Right') {
      add?.({ version: result.right, text }, place)
      prose?.add(text, place)
      isEmpty = false
    } else if (result) {
      const message = `${place}: ${result.left.message}`
      if (!skips) return failure({ message })
      skipped.add(message)
    }
    afterLine?.(text)
    const written = warningsWritten()
    if (written) await written
  }
  skipped.finish()
  const doubt = prose?.doubt()
  if (doubt) warn(doubt)
  if (!isEmpty || mayBeEmpty) return finish({ [Symbol.iterator]: again })
  const reason = filter?.whyEmpty()
  return reason ? no(reason) : failure({ message: 'The input holds no version.' })
}

type Convert<V> = (
  version: V,
  text: string,
) => Either<{ readonly message: string }, string | number>

/**
 * How many output lines are joined into one string at a time. A string that was built with `+`
 * keeps all its pieces in memory, and joining makes a flat copy, which frees them.
 */
const LINES_IN_BLOCK = 20

/**
 * Converts each version to one line of output. If any version fails, nothing is printed, so that
 * the lines of the output always match the versions of the input.
 */
export const convertEach = <V>(
  call: Call,
  read: Reader<V>,
  convert: Convert<V>,
): Promise<Outcome> => {
  const blocks: string[] = []
  const lines: Array<string | number> = []
  let refusal: Outcome | undefined
  return collectVersions(call, read, 'fail', {
    add: ({ version, text }) => {
      if (refusal) return
      if (lines.length === LINES_IN_BLOCK) blocks.push(lines.splice(0).join('\n'))
      const result = convert(version, text)
      if (result._tag === 'Left') refusal = failure(result.left)
      else lines.push(result.right)
    },
    finish: () => refusal ?? success([...blocks, lines.join('\n')]),
  })
}
