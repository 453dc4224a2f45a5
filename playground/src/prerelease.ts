// Asks the library's guesses about suffixes whether the author of a version meant a prerelease. The
// package does not export the guesses, so they come from `src`. So does `parse`, because TypeScript
// tells the source's `Version` from the built package's.
import { parse } from '../../src/parse/parse.js'
import { hasSurePrereleaseTag } from '../../src/suffix/letters.js'
import { readSuffix } from '../../src/suffix/suffix.js'

/** Whether a text reads as a prerelease. `1.0b1` and `1.0-test1` do, and `1.1.1a` and `1.0-jre` do not. */
export const looksLikePrerelease = (text: string): boolean => {
  const version = parse(text)
  if (version._tag === 'Left') return false
  return hasSurePrereleaseTag(version.right) || readSuffix(version.right).kind === 'unfinished'
}
