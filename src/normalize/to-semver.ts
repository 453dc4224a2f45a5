import type { Either } from 'fp-ts/lib/Either.js'
import { findEnd, skipPrefix } from '../parse/edges.js'
import { MAX_LENGTH } from '../support/input.js'
import { withoutTrailingZeros } from '../support/list.js'
import { left, right, unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { isSemverText } from '../version/semver.js'
import { checkVersion, weightedTags, type Tag, type Version } from '../version/version.js'
import { format } from './format.js'

/** The reason why SemVer cannot hold a version. */
export interface SemverError {
  readonly _tag: 'NotSemver'
  readonly message: string
  readonly input: string
}

const tagIdentifiers = ({ type, number, extra }: Tag): (string | number)[] => [
  type,
  number,
  ...withoutTrailingZeros(extra),
]

/** All ASCII punctuation except the dot and the hyphen, which SemVer allows. */
const OTHER_PUNCTUATION = /[!-,/:-@[-`{-~]/g

/** A word that ends in a number, such as `fork2` or `fork-2`, but not a hash such as `a1b2`. */
const WORD_AND_NUMBER = /^([a-z-]*[a-z])-?(\d+)$/

/** The leading zeros of a numeric identifier, which SemVer forbids in a prerelease. */
const LEADING_ZEROS = /^0+(?=\d{1,256}$)/

const OUTSIDE_ASCII = /[^ -~]/

const identifiersOf = (text: string): string[] =>
  text.replace(OTHER_PUNCTUATION, '-').split('.').filter(Boolean)

/**
 * Turns a branch (the words of the suffix that are not known tags) into prerelease identifiers. The
 * words go into lower case, and a final number becomes a separate identifier. That makes npm sort
 * `fork2` before `Fork10`, as `fork.2` and `fork.10`.
 */
const branchIdentifiers = (branch: string): string[] =>
  identifiersOf(branch.replace(/\s/g, '').toLowerCase())
    .flatMap((identifier) => WORD_AND_NUMBER.exec(identifier)?.slice(1) ?? identifier)
    .map((identifier) => identifier.replace(LEADING_ZEROS, ''))

/**
 * Writes a version as valid SemVer, or says why SemVer cannot hold it. A version that is already
 * valid SemVer is given back as it was written, without a prefix such as `v`.
 *
 * @example toSemver(version) // Right: '1.2.0-beta.10' for 1.2b10
 */
export const toSemver = (version: Version): Either<SemverError, string> => {
  const { original: input } = checkVersion(version)
  const start = skipPrefix(input)
  const bare = input.slice(start, findEnd(input, start))
  if (isSemverText(bare)) return right(bare)
  const refuse = (part: string): Either<SemverError, never> =>
    left({
      _tag: 'NotSemver',
      message: `SemVer cannot hold ${quote(input)}, which has ${part}. Use format or sortKey.`,
      input,
    })

  const tags = weightedTags(version)
  if (version.epoch > 0) return refuse('an epoch')
  if (version.extra.some(Boolean)) return refuse('more than three numbers')
  if ((tags[0]?.weight ?? 0) < 0) return refuse('a tag that follows its release')

  const prerelease = [
    ...tags.flatMap(tagIdentifiers),
    ...branchIdentifiers(unwrap(version.branch) ?? ''),
  ].join('.')
  const build = identifiersOf(unwrap(version.metadata) ?? '').join('.')
  const text =
    format(version, { style: 'number' }) + (prerelease && `-${prerelease}`) + (build && `+${build}`)
  if (OUTSIDE_ASCII.test(text)) return refuse('characters outside ASCII')
  return text.length > MAX_LENGTH ? refuse('too long a suffix') : right(text)
}
