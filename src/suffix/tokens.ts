// Splits a suffix or build metadata into tokens, and leaves out commit hashes.

const WORD = /[\p{L}\p{M}\d]+/gu

/**
 * A commit hash of six or more hex digits, such as `0fe9876` or `gabc1234`. Decimal digits alone
 * are taken for a number, and exactly six letters for a word such as `facade`. A shorter token is
 * more likely a name with a number, such as `fc39`.
 */
const COMMIT_HASH = /^(?:git|g|sha)?(?!\d+$|[a-f]{6}$)[\da-f]{6,}$/i

/** The `v` of `v20230217`, which only announces a date. */
const V_BEFORE_DATE = /(?<![\p{L}\d])v(?=(?:19|20)\d\d(?:[-._]?\d\d){2})/giu

/** A hash behind a `v`, which Jenkins writes with underscores: `v08c2b_01b_cf4d`. */
const V_AND_HASH = /(?<![\p{L}\d])v[\da-f_]{7,40}(?![\p{L}\d])/giu

/**
 * Gives the runs of letters and digits, without hashes: `Test3` and `jre8` for
 * `Test3-jre8-gabc1234`.
 */
export const tokensIn = (text: string): string[] =>
  (text.replace(V_BEFORE_DATE, '').replace(V_AND_HASH, '').match(WORD) ?? []).filter(
    (word) => !COMMIT_HASH.test(word),
  )

const DIGITS = /\d+/g

/** Gives the runs of digits in some tokens: `3` and `8` for `Test3` and `jre8`. */
export const digitsIn = (tokens: ReadonlyArray<string>): string[] =>
  tokens.flatMap((token) => token.match(DIGITS) ?? [])
