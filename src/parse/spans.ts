// Finds where each part of a version was written. A `Version` keeps no positions, so this file runs
// the parser's rules on the version's `original` text again.
import { registryOf } from '../registry/registry.js'
import type { Tag, Version } from '../version/version.js'
import { isDigit, skipDigits } from './characters.js'
import { findEnd, findMetadata, findSuffix, skipPrefix } from './edges.js'
import { readNumbers } from './numbers.js'
import { readWords } from './words.js'

/** A range of characters in a version's `original` text. `end` is exclusive. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** The position of a tag, which is a known word with its numbers, such as `rc.1`. */
export interface TagSpan extends Span {
  readonly tag: Tag
  /** The positions of the tag's numbers. The list is empty for a bare `beta`. */
  readonly numbers: ReadonlyArray<Span>
}

/**
 * The positions of the parts of a version. `core`, `rest` and `metadata` follow each other without
 * a gap. Only a prefix such as `v`, and closing quotes, brackets and blanks, lie outside them.
 *
 *     (v1!2.0-Topic-rc.1+7)
 *       ├───┤├─────────┤├┤
 *       core  rest      metadata
 */
export interface Spans {
  /** The epoch and the numbers. */
  readonly core: Span
  /** The epoch, including its `!` or `:`. */
  readonly epoch: Span | undefined
  readonly numbers: ReadonlyArray<Span>
  /** The suffix with the separator before it. */
  readonly rest: Span
  readonly suffix: Span
  readonly tags: ReadonlyArray<TagSpan>
  /** The words of the suffix that are not tags, such as `Topic`. */
  readonly words: ReadonlyArray<Span>
  /** The build metadata, including its plus sign. The span is empty if there is no metadata. */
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
