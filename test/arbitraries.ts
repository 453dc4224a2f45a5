import fc from 'fast-check'
import { v, withTags } from './helpers.js'

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
export const often = (usual, rare, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 })
const maybe = (part, weight = 2) => often(fc.constant(''), part, weight)
const list = (part, minLength, maxLength, joiner = '') =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(joiner))

// Few distinct values, so that two versions often tie until a late step of the order.
const number = often(fc.nat(1), fc.constantFrom(2, 9, 10, 99, 100, 999, 1000, 2 ** 31, 2 ** 53 - 1))
const tagName = fc.constantFrom(
  ...'a alpha B rc dev snapshot M pre patch stable post foo ünï'.split(' '),
)
const tag = joined(
  fc.constantFrom('-', '.', ' '),
  tagName,
  maybe(joined(fc.constantFrom('', '.'), list(number, 1, 2, '.')), 1),
)
const word = fc.constantFrom(
  ...[
    'x',
    'X',
    'xy',
    'x y',
    'x-y',
    'x2',
    'x02',
    'x10',
    '7',
    '0',
    'ß',
    'SS',
    '新',
    '😀',
    '\uffee',
    '9'.repeat(20),
  ],
)

export const versionText = joined(
  maybe(fc.constantFrom('v', '1!', '2:'), 8),
  often(list(number, 2, 3, '.'), list(number, 4, 5, '.')),
  maybe(joined(fc.constant('-'), word)),
  often(maybe(tag, 1), list(tag, 2, 3)),
  maybe(fc.constantFrom('+1', '+b2', '+b10'), 6),
)

export const version = versionText.map((text) => v(text))

/** The versions of one release, which differ in their tags and branch alone. */
export const siblingText = joined(
  fc.constant('1.0'),
  maybe(joined(fc.constant('-'), word)),
  list(tag, 0, 2),
)

export const registry = fc
  .array(
    fc.record({
      name: fc.constantFrom('alpha', 'rc', 'patch', 'stable', 'foo', 'ünï', 'pre'),
      weight: often(
        fc.integer({ min: -10, max: 10 }),
        fc.oneof(fc.constantFrom(990, 991), fc.maxSafeInteger()),
      ),
    }),
    { maxLength: 4 },
  )
  .map((definitions) => withTags(...definitions))

const identifier = fc.constantFrom(
  ...'0 1 2 10 alpha beta beta2 beta10 rc RC a-b - 1a x stable'.split(' '),
)
const small = often(fc.nat(2), fc.constant(10))
const prerelease = maybe(joined(fc.constant('-'), list(identifier, 1, 3, '.')), 1)
const build = maybe(fc.constantFrom('+1', '+b.02', '+a-b'), 8)

export const semverText = joined(list(small, 3, 3, '.'), prerelease, build)

const wildcard = fc.constantFrom('x', 'X', '*')
const partial = joined(list(often(small, wildcard, 2), 1, 3, '.'), build)
const bound = joined(maybe(fc.constantFrom('v', 'v', '='), 8), fc.oneof(semverText, partial))
const operator = fc.constantFrom('', '=', '<', '<=', '>', '>=', '^', '~', '~>')
const space = fc.constantFrom(' ', ' ', '  ', '\t')
const term = joined(operator, maybe(space, 6), bound)
const alternative = often(
  fc.array(joined(term, space), { maxLength: 3 }).map((terms) => terms.join('')),
  joined(bound, space, fc.constant('-'), space, bound),
  3,
)

/** Ranges in npm's syntax, and some near it that npm refuses. */
export const npmRangeText = often(alternative, list(alternative, 2, 3, '||'), 2)
