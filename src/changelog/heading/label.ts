// Works out a release's label: the text that is left of its heading without the version, the date
// and flags such as `YANKED`. The label of `1.2 - Maple (2024-03-05)` is `Maple`.
import { LEADS_TO_DATE } from './vocabulary.js'

/**
 * A "hole" marks where a date or a flag was cut out of a heading, so that the punctuation around it
 * can be removed later. `readInline` makes sure that no heading contains this character.
 */
export const HOLE = '\0'

export const cutOut = (text: string, index: number, length: number): string =>
  text.slice(0, index) + HOLE + text.slice(index + length)

const CLOSERS: Readonly<Record<string, string>> = {
  '[': ']',
  '(': ')',
  '（': '）',
  '【': '】',
  '<': '>',
  '"': '"',
  '*': '*',
  _: '_',
  '`': '`',
  '~': '~',
}

/** Underscores inside a word, as in `my_lib`, which are not emphasis. */
const INNER_UNDERSCORES = /\w_+\w/g
const BRACKET_OR_EMPHASIS = /[[\]()（）【】<>"`]|\*+|_+|~~/g

/**
 * Removes from `after` the closing brackets and emphasis that match those left open in `before`.
 * The two texts are the parts of a heading around its version, as in `**[1.2]** - Maple`.
 */
export const withoutClosers = (before: string, after: string): string => {
  if (before === '') return after
  const awaited: string[] = []
  for (const run of before.replace(INNER_UNDERSCORES, '').match(BRACKET_OR_EMPHASIS) ?? []) {
    const closer = CLOSERS[run.charAt(0)]
    if (awaited.at(-1) === run) awaited.pop()
    else if (closer) awaited.push(closer.repeat(run.length))
  }
  return awaited.reduce((text, closer) => text.replace(closer, ''), after)
}

/** Brackets or emphasis around nothing but holes: what is left of `(2024-03-05)`. */
const WRAPPED_HOLE = /[[(（【<] ?\0[ \0,]{0,4}[\])）】>]|([*_`]{1,3})\0\1/g

/**
 * A hole that shares its brackets with other words, together with the separator between them. This
 * pattern and the next turn `(2024-03-05, Maple)` and `(Maple, 2024-03-05)` into `(Maple)`.
 */
const HOLE_AFTER_OPENER = /([[(])\0[-,;/| ]*/g
const HOLE_BEFORE_CLOSER = /[-,;/| ]{0,3}\0([\])])/g

/** Text that has only punctuation and holes. This fast path covers most headings. */
const ONLY_FRAMING = /^[-–—/()[\] \0]*$/

/** Punctuation before a label. The start of `.NET`, `:tada:` or `~~gone~~` does not match. */
export const LEADING = /^(?:[-‐‑–—|/：,，;·• ]|\.(?!\w)|:(?![a-z_]{1,30}:)|~(?!~))+/

const trimEnd = (text: string): string => {
  let end = text.length
  while (end > 0 && '-‐‑–—|~/:：,，;·• '.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}

/** Removes words such as `released on` before each hole, where a date was cut out. */
export const withoutDateWords = (text: string): string =>
  text
    .replace(WRAPPED_HOLE, HOLE)
    .split(HOLE)
    .map((piece, index, { length }) =>
      index < length - 1 ? piece.replace(LEADS_TO_DATE, '') : piece,
    )
    .join(HOLE)

/** Turns the text after the version into a label, by removing the holes and their punctuation. */
export const labelOf = (rest: string): string =>
  ONLY_FRAMING.test(rest)
    ? ''
    : withoutDateWords(rest)
        .replace(WRAPPED_HOLE, HOLE)
        .replace(HOLE_AFTER_OPENER, '$1')
        .replace(HOLE_BEFORE_CLOSER, '$1')
        .split(HOLE)
        .map((piece) => trimEnd(piece.replace(LEADING, '')))
        .filter(Boolean)
        .join(' ')
