// Checks the shape of the argument of `makeVersion`, which may come from JSON or from untyped
// JavaScript.
import type { Either } from 'fp-ts/lib/Either.js'
import { isStoredSpelling } from '../../registry/edit.js'
import { MAX_LENGTH } from '../../support/input.js'
import { CONTROL } from '../../support/text.js'
import { invalidParts, type InvalidParts } from './parts.js'

/** A check gives an error if the value is wrong for its field, and otherwise `undefined`. */
type Check = (value: unknown, field: string) => Either<InvalidParts, never> | undefined

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const mustBe =
  (expected: string, isRight: (value: unknown) => boolean): Check =>
  (value, field) =>
    isRight(value) ? undefined : invalidParts(field, `must be ${expected}`)

const orAbsent =
  (check: Check): Check =>
  (value, field) =>
    value === undefined ? undefined : check(value, field)

const listOf =
  (check: Check): Check =>
  (value, field) =>
    Array.isArray(value) && value.length <= MAX_LENGTH
      ? Array.from(value, (item, index) => check(item, `${field}[${index}]`)).find(Boolean)
      : invalidParts(field, `must be a list of up to ${MAX_LENGTH} items`)

const recordOf =
  (example: string, checks: Record<string, Check>): Check =>
  (value, field) => {
    if (!isRecord(value))
      return invalidParts(field, `${field ? '' : 'the parts '}must be an object like ${example}`)
    const pathTo = (key: string): string => (field ? `${field}.${key}` : key)
    const known = Object.keys(checks)
    const unknown = Object.keys(value).find((key) => !known.includes(key))
    return unknown === undefined
      ? Object.entries(checks)
          .map(([key, check]) => check(value[key], pathTo(key)))
          .find(Boolean)
      : invalidParts(pathTo(unknown), `is an unknown key. Use one of these: ${known.join(', ')}`)
  }

const count = mustBe(
  'a whole number that is 0 or more, and below 2^53',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
)

const isText = (value: unknown): boolean =>
  typeof value === 'string' && value !== '' && value.search(CONTROL) < 0

const optionalText = mustBe(
  'a string that is not empty and has no control character, or an Option of such a string',
  (value) =>
    isRecord(value)
      ? value['_tag'] === 'None' || (value['_tag'] === 'Some' && isText(value['value']))
      : value === undefined || isText(value),
)

const spelling = mustBe(
  'the name of a tag in lower case',
  (value) => typeof value === 'string' && isStoredSpelling(value),
)

const TAG_EXAMPLE = "{ type: 'rc', number: 2 }"

const namedTag = recordOf(TAG_EXAMPLE, {
  type: mustBe('the name of a tag', (value) => typeof value === 'string'),
  number: orAbsent(count),
})

const wholeTag = recordOf(TAG_EXAMPLE, {
  type: spelling,
  name: spelling,
  number: count,
  extra: listOf(count),
  weight: mustBe('a whole number', Number.isSafeInteger),
})

const tag: Check = (value, field) =>
  (isRecord(value) && 'weight' in value ? wholeTag : namedTag)(value, field)

const ignored: Check = () => undefined

export const checkParts = recordOf('{ major: 1, minor: 2 }', {
  epoch: orAbsent(count),
  major: count,
  minor: orAbsent(count),
  patch: orAbsent(count),
  extra: orAbsent(listOf(count)),
  tags: orAbsent(listOf(tag)),
  branch: optionalText,
  metadata: optionalText,
  suffix: ignored,
  original: ignored,
})
