import { LEADS_TO_DATE } from './vocabulary.js'

/** Stands where a date or a flag was cut out of a heading. No heading holds it otherwise. */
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

/** In `my_lib` they do not mark emphasis. */
const INNER_UNDERSCORES = /\w_+\w/g
const BRACKET_OR_EMPHASIS = /[[\]()（）【】<>"`]|\*+|_+|~~/g

/** Takes from `after` the brackets and emphasis that `before` left open around the version. */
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

/** A hole beside other words in brackets, with its comma: `(Maple, 2024-03-05)`. */
const HOLE_AFTER_OPENER = /([[(])\0[-,;/| ]*/g
const HOLE_BEFORE_CLOSER = /[-,;/| ]{0,3}\0([\])])/g

/** Spares most headings the other patterns. */
const ONLY_FRAMING = /^[-–—/()[\] \0]*$/

/** Punctuation before a label, though not the start of `.NET`, `:tada:` or `~~gone~~`. */
export const LEADING = /^(?:[-‐‑–—|/：,，;·• ]|\.(?!\w)|:(?![a-z_]{1,30}:)|~(?!~))+/

const trimEnd = (text: string): string => {
  let end = text.length
  while (end > 0 && '-‐‑–—|~/:：,，;·• '.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}

/** Drops the `released on` before a date that is cut out. */
export const withoutDateWords = (text: string): string =>
  text
    .replace(WRAPPED_HOLE, HOLE)
    .split(HOLE)
    .map((piece, index, { length }) =>
      index < length - 1 ? piece.replace(LEADS_TO_DATE, '') : piece,
    )
    .join(HOLE)

/** What is left of a heading once the holes, and the punctuation that framed them, are gone. */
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
