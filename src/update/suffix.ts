// What an unknown suffix and the build metadata tell an update check: the variant and the build.
import { isFinal, RELEASE_WORDS } from '../compare/final.js'
import { branchKey, naturalKey } from '../compare/keys.js'
import { unwrap } from '../support/result.js'
import type { Version } from '../version/version.js'

const WORD = /[\p{L}\p{M}\d]+/gu

/**
 * `0fe9876` or `gabc1234`. Digits alone are a number, and six letters alone may be a word such as
 * `facade`. Anything shorter is more likely a name and a number, such as `fc39`.
 */
const COMMIT_HASH = /^(?:git|g|sha)?(?!\d+$|[a-f]{6}$)[\da-f]{6,}$/i

const DIGITS = /\d+/g

const wordsIn = (text: string): string[] =>
  (text.match(WORD) ?? []).filter((word) => !COMMIT_HASH.test(word))

/** The same for `1.2-alpine3.18` and `1.3-Alpine3.19`, and empty for a version with no variant. */
export const variantOf = (version: Version): string => {
  const branch = unwrap(version.branch)
  if (branch === undefined || isFinal(version)) return ''
  return branchKey(wordsIn(branch.replace(RELEASE_WORDS, '')).join('').replace(DIGITS, ''))
}

/** A key that orders the numbers in the unknown suffix and the metadata. It is empty without any. */
export const buildOf = ({ branch, metadata }: Version): string => {
  const words = [...wordsIn(unwrap(branch) ?? ''), ...wordsIn(unwrap(metadata) ?? '')]
  return naturalKey(words.flatMap((word) => word.match(DIGITS) ?? []).join('.'))
}
