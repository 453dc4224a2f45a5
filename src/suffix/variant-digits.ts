// A variant is a suffix that names one of several parallel releases, such as `x64` or `jre8`. This
// file tells its digits from build numbers: in `2.0-x64+10`, the build is 10 and not 64.
import { naturalKey } from '../normalize/keys.js'
import { unwrap } from '../support/result.js'
import type { Version } from '../version/version.js'
import { readSuffix, variantWordsOf, type Suffix } from './suffix.js'
import { digitsIn, tokensIn } from './tokens.js'

/** The numbers of a suffix and of the build metadata, in two groups. Each is a sort key. */
export interface SuffixDigits {
  /**
   * The variant's numbers: the 64 of `x64`, or the 3.18 of `alpine3.18`. It is empty without any.
   */
  readonly ofVariant: string
  /** All other numbers, such as the 10 of `x64+10` or `x64 (10)`. */
  readonly ofBuild: string
}

const LETTERS = /[\p{L}\p{M}]+/gu

/** A space or a bracket ends a variant, so the 4512 of `x64 (4512)` is a build. */
const ENDS_VARIANT = /[\s()[\]]+/

/**
 * Splits the numbers into the two groups. A number belongs to the variant if it is in a word of the
 * variant or follows one, as in `x86_64` and `alpine-3.18`.
 */
export const digitsOf = ({ branch, metadata }: Version, suffix: Suffix): SuffixDigits => {
  const variantWords = variantWordsOf(suffix)
  const ofVariant: string[] = []
  const ofBuild: string[] = []
  for (const phrase of (unwrap(branch) ?? '').toLowerCase().split(ENDS_VARIANT)) {
    let group = ofBuild
    for (const token of tokensIn(phrase)) {
      const words = token.match(LETTERS)
      if (words) group = words.some((word) => variantWords.includes(word)) ? ofVariant : ofBuild
      group.push(...digitsIn([token]))
    }
  }
  ofBuild.push(...digitsIn(tokensIn(unwrap(metadata) ?? '')))
  return { ofVariant: naturalKey(ofVariant.join('.')), ofBuild: naturalKey(ofBuild.join('.')) }
}

const WORD_AND_DIGITS = /(?<!\p{L})\p{L}+\d+(?:\.\d+)*/gu

/**
 * The words of a version's variant that have digits, such as `jre8` or `alpine3.18`, as text for a
 * message.
 */
export const numberedVariantOf = (version: Version): string => {
  const variant = variantWordsOf(readSuffix(version))
  const found = unwrap(version.branch)?.toLowerCase().match(WORD_AND_DIGITS) ?? []
  return found.filter((word) => variant.includes(word.replace(/\d.*/s, ''))).join(' ')
}
