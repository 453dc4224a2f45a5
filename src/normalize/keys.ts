// Turns text into keys for ordering. `compare` and `sortKey` both order text by these keys, so they
// cannot disagree.
import { codeAt, isDigit, skipDigits, ZERO } from '../parse/characters.js'

/**
 * A key that orders runs of digits by their value, so that `a9` comes before `a10`. Each run loses
 * its leading zeros, and is written as the character `0`, then a character whose code is the count
 * of digits, then the digits.
 */
export const naturalKey = (text: string): string => {
  // This is a loop because `replace` with a callback is several times slower on a commit hash,
  // which has many runs of digits.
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

/**
 * A character that `foldBranch` may have to change. Most branches are commit hashes, which have
 * none.
 */
const SPACE_OR_CASE = /[^a-z\d.-]/

/**
 * Removes spaces and folds the letter case. Converting to upper case first makes `ß` equal to its
 * capital form, `SS`.
 */
const foldBranch = (branch: string): string =>
  SPACE_OR_CASE.test(branch) ? branch.replace(/\s/g, '').toUpperCase().toLowerCase() : branch

/**
 * The key that orders branches. A "branch" is the words of a version's suffix that are not known
 * tags, such as `jre`.
 */
export const branchKey = (branch: string): string => naturalKey(foldBranch(branch))
