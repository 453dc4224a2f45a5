// `compare` and `sortKey` both order text through these keys, so they cannot disagree.
import { codeAt, isDigit, skipDigits, ZERO } from '../parse/characters.js'

/** A key that orders runs of digits as numbers: each becomes a 0, its length, and its digits. */
export const naturalKey = (text: string): string => {
  // A commit hash has many runs, for which `replace` with a function is several times slower.
  const codes: number[] = []
  for (let position = 0; position < text.length;) {
    if (isDigit(codeAt(text, position))) {
      const end = skipDigits(text, position)
      while (position < end && codeAt(text, position) === ZERO) position++
      codes.push(ZERO, end - position)
      while (position < end) codes.push(codeAt(text, position++))
    } else {
      codes.push(codeAt(text, position++))
    }
  }
  return String.fromCharCode(...codes)
}

/** Most branches are commit hashes, which have no space and no capital. */
const SPACE_OR_CASE = /[^a-z\d.-]/

/** Drops spaces and case. Going through upper case makes `ß` equal its capital form, `SS`. */
const foldBranch = (branch: string): string =>
  SPACE_OR_CASE.test(branch) ? branch.replace(/\s/g, '').toUpperCase().toLowerCase() : branch

export const branchKey = (branch: string): string => naturalKey(foldBranch(branch))
