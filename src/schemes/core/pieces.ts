/** A trimmed part of a range's text, with the index at which it starts in the whole text. */
export interface Piece {
  readonly text: string
  readonly position: number
}

export const trimmed = (text: string, position: number): Piece => ({
  text: text.trim(),
  position: position + text.length - text.trimStart().length,
})

/**
 * Splits a text into trimmed pieces. `position` is the index of `text` in the whole range. Empty
 * pieces are kept, so that a parser can report them as errors.
 */
export const piecesBetween = (separator: string, text: string, position = 0): Piece[] =>
  text.split(separator).map((part) => {
    const piece = trimmed(part, position)
    position += part.length + separator.length
    return piece
  })
