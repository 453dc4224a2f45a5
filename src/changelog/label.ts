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

/** Takes from `after` the brackets and emphasis that `before` left open around the version. */
export const withoutClosers = (before: string, after: string): string => {
  if (before === '') return after
  const awaited: string[] = []
  for (const run of before.replace(/\w_+\w/g, '').match(/[[\]()（）【】<>"`]|\*+|_+|~~/g) ?? []) {
    const closer = CLOSERS[run.charAt(0)]
    if (awaited.at(-1) === run) awaited.pop()
    else if (closer) awaited.push(closer.repeat(run.length))
  }
  return awaited.reduce((text, closer) => text.replace(closer, ''), after)
}

const DATE_WORDS = /\b(?:(?:released?|published)(?: on| date)?|date|on):? ?\0/gi
const WRAPPED_HOLE = /[[(（【<] ?\0[ \0,]{0,4}[\])）】>]|([*_`]{1,3})\0\1/g

/** Punctuation before a label, though not the start of `.NET`, `:tada:` or `~~gone~~`. */
const LEADING = /^(?:[-‐‑–—|/：,，;·• ]|\.(?!\w)|:(?![a-z_]{1,30}:)|~(?!~))+/

const trimEnd = (text: string): string => {
  let end = text.length
  while (end > 0 && '-‐‑–—|~/:：,，;·• '.includes(text.charAt(end - 1))) end--
  return text.slice(0, end)
}

/** What is left of a heading once the holes, and the punctuation that framed them, are gone. */
export const labelOf = (rest: string): string =>
  /^[-–—/()[\] \0]*$/.test(rest)
    ? ''
    : rest
        .replace(WRAPPED_HOLE, HOLE)
        .replace(DATE_WORDS, HOLE)
        .replace(WRAPPED_HOLE, HOLE)
        .replace(/([[(])\0[-,;/| ]*/g, '$1')
        .replace(/[-,;/| ]{0,3}\0([\])])/g, '$1')
        .split(HOLE)
        .map((piece) => trimEnd(piece.replace(LEADING, '')))
        .filter(Boolean)
        .join(' ')
