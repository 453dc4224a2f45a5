// Hands a command its versions one by one. A record can be a hundred times the size of its line, so
// a command keeps only what it needs of each, and never all the records.
import type { Either } from 'fp-ts/lib/Either.js'
import { failure, no, success, type Call, type Outcome } from './command.js'
import { readInput, type Reader } from './input.js'
import { warn, warningsWritten } from './output.js'
import { watchProse } from './prose.js'
import { watchSkipped } from './skipped.js'
import { packageFilter } from './tag-names.js'

/** Keeps very short lines, of which the input may hold 33 million, from using up the heap. */
const MAX_LINES = 5_000_000

/** A version, with the text that it was read from. */
export interface Item<V> {
  readonly version: V
  readonly text: string
}

/** The versions of the input. Each loop over it reads them anew, and warns of nothing. */
export type List<V> = Iterable<Item<V>>

export interface Collector<V> {
  /** `place` says where it stands, as `line 3` does. */
  readonly add?: (item: Item<V>, place: string) => void
  /** Gets the text of every line, also of one that is left out. */
  readonly afterLine?: (text: string) => void
  /** Runs once all the input has proved readable. */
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

/** With its break, of any kind. Nothing follows the last break. */
const LINE = /(?!$)([^\r\n]*)(?:\r\n?|\n)?/gy

function* linesOf(text: string): Generator<string> {
  for (const [, line = ''] of text.matchAll(LINE)) yield line
}

/** Reads the versions from the operands, `--file` or standard input. */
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

  // A command that fails at a bad line converts each on its own, and compares none.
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

/** A text that was built with `+` keeps all its pieces in memory. Joining a block of them frees those. */
const LINES_IN_BLOCK = 20

/** Prints nothing unless all convert, so that the lines of the output match those of the input. */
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
