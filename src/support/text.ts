/** Matches line separators, direction overrides, and all control characters except the tab. */
// eslint-disable-next-line no-control-regex -- finding them is the purpose
export const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/**
 * Replaces control characters with escapes such as `\u001b`. A terminal does not act on the
 * escapes, and JSON decodes them again.
 */
export const escapeControls = (text: string): string =>
  text.replace(
    CONTROL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/**
 * Quotes a user's text for a message, as a JSON string with no control character. All messages
 * quote text in this form.
 */
export const quoteWhole = (text: string): string => escapeControls(JSON.stringify(text))

/** Quotes a text like `quoteWhole`, but cuts it off after 60 characters. */
export const quote = (text: string): string =>
  quoteWhole(text.length > 60 ? `${text.slice(0, 60)}…` : text)

export const countLineBreaks = (text: string): number => {
  const breaks = /\r\n?|\n/g
  let count = 0
  while (breaks.test(text)) count++
  return count
}

const SPECIAL_IN_PATTERN = /[\\^$.*+?()[\]{}|/]/g

/** Escapes a text so that a regular expression matches it literally, outside a character class. */
export const escapePattern = (text: string): string => text.replace(SPECIAL_IN_PATTERN, '\\$&')
