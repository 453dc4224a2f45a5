/** A part of a range, with no white space around it, and where it starts in the whole. */
export interface Piece {
  readonly text: string
  readonly position: number
}

export const trimmed = (text: string, position: number): Piece => ({
  text: text.trim(),
  position: position + text.length - text.trimStart().length,
})

/** Splits a text that starts at `position`. Empty pieces are kept, so that a grammar can refuse them. */
export const piecesBetween = (separator: string, text: string, position = 0): Piece[] =>
  text.split(separator).map((part) => {
    const piece = trimmed(part, position)
    position += part.length + separator.length
    return piece
  })
