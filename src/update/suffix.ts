// What an unknown suffix and the build metadata tell an update check: the variant and the build.
import { isFinal, RELEASE_WORDS, withoutUnfinished } from '../compare/final.js'
import { branchKey, naturalKey } from '../compare/keys.js'
import { spansOf } from '../parse/spans.js'
import { unwrap } from '../support/result.js'
import { isStable } from '../version/accessors.js'
import type { Version } from '../version/version.js'

const WORD = /[\p{L}\p{M}\d]+/gu

/**
 * `0fe9876` or `gabc1234`. Digits alone are a number, and six letters alone may be a word such as
 * `facade`. Anything shorter is more likely a name and a number, such as `fc39`.
 */
const COMMIT_HASH = /^(?:git|g|sha)?(?!\d+$|[a-f]{6}$)[\da-f]{6,}$/i

/** The `v` of `v20230217`, which only announces a date. */
const V_BEFORE_DATE = /(?<![\p{L}\d])v(?=(?:19|20)\d\d(?:[-._]?\d\d){2})/giu

/** A hash behind a `v`, which Jenkins writes with underscores: `v08c2b_01b_cf4d`. */
const V_AND_HASH = /(?<![\p{L}\d])v[\da-f_]{7,40}(?![\p{L}\d])/giu

const DIGITS = /\d+/g

const wordsIn = (text: string): string[] =>
  (text.replace(V_BEFORE_DATE, '').replace(V_AND_HASH, '').match(WORD) ?? []).filter(
    (word) => !COMMIT_HASH.test(word),
  )

/** The words of an unknown suffix with their digits. A final version has none. */
const partsOf = (version: Version): string[] => {
  const branch = unwrap(version.branch)
  return branch === undefined || isFinal(version) ? [] : wordsIn(branch.replace(RELEASE_WORDS, ''))
}

/** The same without digits, in lower case and with single spaces: `test jre` for `1.2-Test3-jre8`. */
export const suffixWordsOf = (version: Version): string =>
  partsOf(version).join(' ').replace(DIGITS, ' ').replace(/ +/g, ' ').trim().toLowerCase()

/** The same for `1.2-alpine3.18` and `1.3-Alpine3.19`, and empty for a version with no variant. */
export const variantOf = (version: Version): string =>
  branchKey(withoutUnfinished(suffixWordsOf(version)))

/** Whether words such as `test` or `ea` make it a prerelease, of a stage that no registry places. */
export const isUnfinished = (version: Version): boolean => {
  const words = suffixWordsOf(version)
  return withoutUnfinished(words) !== words
}

/** Whether a hyphen leads to a suffix without words. npm writes prereleases so, and others builds. */
export const hasBareNumber = (version: Version): boolean =>
  isStable(version) &&
  !isFinal(version) &&
  suffixWordsOf(version) === '' &&
  version.original[spansOf(version).rest.start] === '-'

const WORD_AND_DIGITS = /(?<!\p{L})\p{L}+\d+(?:\.\d+)*/gu

/** The words of its variant that have digits, such as `jre8` or `alpine3.18`. */
export const numberedVariantOf = (version: Version): string => {
  const variant = withoutUnfinished(suffixWordsOf(version)).split(' ')
  const found = unwrap(version.branch)?.toLowerCase().match(WORD_AND_DIGITS) ?? []
  return found.filter((word) => variant.includes(word.replace(/\d.*/s, ''))).join(' ')
}

/** A key that orders the numbers in the unknown suffix and the metadata. It is empty without any. */
export const buildOf = ({ branch, metadata }: Version): string => {
  const words = [...wordsIn(unwrap(branch) ?? ''), ...wordsIn(unwrap(metadata) ?? '')]
  return naturalKey(words.flatMap((word) => word.match(DIGITS) ?? []).join('.'))
}
