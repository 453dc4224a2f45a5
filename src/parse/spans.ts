// A `Version` keeps no positions. This finds them by running the parser's own rules on its text again.
import { registryOf } from '../registry/registry.js'
import type { Tag, Version } from '../version/version.js'
import { isDigit, skipDigits } from './characters.js'
import { findEnd, findMetadata, findSuffix, skipPrefix } from './edges.js'
import { readNumbers } from './numbers.js'
import { readWords } from './words.js'

/** The characters of `original` from `start` up to `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface TagSpan extends Span {
  readonly tag: Tag
  /** Those that were written, so none for a bare `beta`. */
  readonly numbers: ReadonlyArray<Span>
}

/**
 * Where the parts of a version were written. `core`, `rest` and `metadata` follow each other, and only
 * a prefix such as `v` and closing quotes lie outside them.
 *
 *     (v1!2.0-Topic-rc.1+7)
 *       ├───┤├─────────┤├┤
 *       core  rest      metadata
 */
export interface Spans {
  /** The epoch and the numbers. */
  readonly core: Span
  /** With its `!` or `:`. */
  readonly epoch: Span | undefined
  readonly numbers: ReadonlyArray<Span>
  /** The suffix with the separator before it. */
  readonly rest: Span
  readonly suffix: Span
  readonly tags: ReadonlyArray<TagSpan>
  /** The words of the branch. */
  readonly words: ReadonlyArray<Span>
  /** With its plus sign. It is empty where there is none. */
  readonly metadata: Span
}

export const textAt = (text: string, { start, end }: Span): string => text.slice(start, end)

const digitRuns = (text: string, { start, end }: Span): Span[] => {
  const runs: Span[] = []
  for (let position = start; position < end; position++) {
    if (!isDigit(text.charCodeAt(position))) continue
    const run = { start: position, end: skipDigits(text, position) }
    runs.push(run)
    position = run.end
  }
  return runs
}

export const spansOf = ({ original, tags: parsed }: Pick<Version, 'original' | 'tags'>): Spans => {
  const start = skipPrefix(original)
  const { count, end: coreEnd } = readNumbers(original, start)
  const core = { start, end: coreEnd }
  const runs = digitRuns(original, core)
  const numbers = runs.slice(-count)

  const end = Math.max(findEnd(original, start), coreEnd)
  const tail = original.slice(coreEnd, end)
  const restEnd = coreEnd + findMetadata(tail)
  const suffix = { start: Math.min(coreEnd + findSuffix(tail), restEnd), end: restEnd }

  const tags: TagSpan[] = []
  const words: Span[] = []
  readWords(original, suffix.start, suffix.end, registryOf(parsed), (from, to, tag) => {
    const span = { start: from, end: to }
    if (tag) tags.push({ ...span, tag, numbers: digitRuns(original, span) })
    else words.push(span)
  })
  return {
    core,
    epoch: runs.length > count ? { start, end: numbers[0]?.start ?? start } : undefined,
    numbers,
    rest: { start: coreEnd, end: restEnd },
    suffix,
    tags,
    words,
    metadata: { start: restEnd, end },
  }
}
