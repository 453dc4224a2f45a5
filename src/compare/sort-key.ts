// Users store these keys, so the encoding never changes. See docs/reference/sort-keys.md.
import { branchKey } from '../normalize/keys.js'
import { withoutTrailingZeros } from '../support/list.js'
import {
  checkVersion,
  numbersOf,
  weightedTags,
  type Tag,
  type Version,
} from '../version/version.js'

/**
 * One letter for each count of digits that a safe integer can have. The letter goes before the
 * digits, so that 9 (`a9`) sorts before 10 (`b10`).
 */
const LENGTHS = 'abcdefghijklmnop'

const ascending = (number: number): string => LENGTHS.charAt(`${number}`.length - 1) + `${number}`

const descending = (number: number): string =>
  LENGTHS.charAt(LENGTHS.length - `${number}`.length) +
  `${number}`.replace(/\d/g, (digit) => `${9 - Number(digit)}`)

/** The closing 0 sorts before every letter, so a list comes before any list that extends it. */
const list = (numbers: ReadonlyArray<number>): string =>
  `${withoutTrailingZeros(numbers).map(ascending).join('')}0`

const text = (value: string): string => list(value.split('').map((unit) => unit.charCodeAt(0)))

const tagKey = ({ weight, number, extra }: Tag): string =>
  (weight > 0 ? `1${descending(weight)}` : `3${ascending(-weight)}`) + list([number, ...extra])

/**
 * Gives a string of digits and lower-case letters that sorts as `compare` does, for a database to
 * index. Every version has a key, and equal versions have the same key.
 */
export const sortKey = (version: Version): string => {
  const { epoch, branch } = checkVersion(version)
  const tags = weightedTags(version)
  return [
    list([epoch, ...numbersOf(version)]),
    // The marker 2 means "no further tag" or "no branch" (the words that are not tags). It sorts
    // after the 1 that starts a prerelease tag or a branch, and before the 3 of a tag such as
    // `post`.
    ...tags.map(tagKey),
    '2',
    branch._tag === 'Some' ? `1${text(branchKey(branch.value))}` : '2',
    ...tags.map((tag) => text(tag.type)),
  ].join('')
}
