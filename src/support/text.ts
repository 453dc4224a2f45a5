/** Control characters other than the tab, line separators and direction overrides. */
// eslint-disable-next-line no-control-regex -- finding them is the purpose
export const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/** Writes control characters as `\u001b`, which a terminal ignores and JSON reads back. */
export const escapeControls = (text: string): string =>
  text.replace(
    CONTROL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** The one form of a user's text in a message: a JSON string with no control character. */
export const quoteWhole = (text: string): string => escapeControls(JSON.stringify(text))

/** `quoteWhole`, of the start of a long text. */
export const quote = (text: string): string =>
  quoteWhole(text.length > 60 ? `${text.slice(0, 60)}…` : text)

export const countLineBreaks = (text: string): number => {
  const breaks = /\r\n?|\n/g
  let count = 0
  while (breaks.test(text)) count++
  return count
}
