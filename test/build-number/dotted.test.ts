import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  androidLayout,
  buildNumberDotted,
  buildNumberDottedWith,
  buildNumberIntWith,
  defaultRegistry,
  lt,
} from '../../src/index.js'
import * as any from '../arbitraries.js'
import { printed, run } from '../cli/run.js'
import { error, fixture, v, withTags, value } from '../helpers.js'

const cases = JSON.parse(fixture('core.json'))
const custom = withTags(...cases.tags, { name: 'early', weight: 10 }, { name: 'late', weight: -10 })
const FORMS = ['windows', 'msi']

test.each(cases.dotted)('%s is %s and %s', (text, ...expected) =>
  expect(FORMS.map((form) => buildNumberDotted(v(text), custom, form).right ?? null)).toEqual(
    expected,
  ),
)

test.each([
  ['65535', 'windows', 'major', 65_534],
  ['1.65535', 'windows', 'minor', 65_534],
  ['1-early', 'windows', 'tag weight', 9],
  ['1-late', 'windows', 'tag weight', -9],
  ['1!1', 'windows', 'epoch', 0],
  ['256', 'msi', 'major', 255],
  ['1.256', 'msi', 'minor', 255],
  ['1-early', 'msi', 'tag weight', 9],
  ['1-post', 'msi', 'tag weight', 0],
  ['0-nightly0', 'msi', 'result', 1],
])('%s does not fit %s because of its %s', (text, form, part, limit) =>
  expect(error(buildNumberDotted(v(text), custom, form))).toMatchObject({
    _tag: 'DoesNotFit',
    part,
    limit,
  }),
)

test.each(['MSI', 'toString', undefined])('the form %s is a mistake in the program', (form) =>
  expect(() => buildNumberDotted(v('1'), defaultRegistry, form)).toThrow("'windows' or 'msi'"),
)

test('a lower dotted number means a lower version, and each number has 16 bits', () => {
  const texts = fc.array(fc.oneof(any.versionText, any.siblingText), { minLength: 12 })
  let compared = 0
  fc.assert(
    fc.property(any.registry, fc.constantFrom(...FORMS), texts, (registry, form, list) => {
      const numbered = list.flatMap((text) => {
        const dotted = buildNumberDotted(v(text), registry, form).right
        return dotted ? [[v(text, registry), v(dotted)]] : []
      })
      for (const [a, x] of numbered) {
        expect(Math.max(x.major, x.minor, x.patch, ...x.extra)).toBeLessThan(65_535)
        const later = numbered.filter(([, y]) => lt(x, y))
        expect(later.every(([b]) => lt(a, b))).toBe(true)
        compared += later.length
      }
    }),
  )
  expect(compared).toBeGreaterThan(2000)
})

test('the command prints dotted numbers', async () => {
  expect(await run('build-number --dotted windows 1.2.3 1.2.3b2')).toEqual(
    printed('1.2.3.9000', '1.2.3.5002'),
  )
  expect(await run('build-number --dotted msi 1.2.3')).toEqual(printed('1.2.3900'))
})

test.each([
  ['--dotted exe 1', '"exe" is not a form. Use windows or msi.'],
  ['--dotted msi 1.2.65', 'its patch is 65, and the limit is 64'],
  ...['int', 'android', 'legacy', 'key', 'layout=x'].map((flag) => [
    `--dotted msi --${flag} 1`,
    'do not go together',
  ]),
])('build-number %s is refused', async (args, message) =>
  expect(await run(`build-number ${args}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  }),
)

test('the forms for a pipe keep their layout and their form', () => {
  const version = v('1.2.3-beta.2')
  expect(value(buildNumberIntWith(defaultRegistry, androidLayout)(version))).toBe(10202602)
  expect(value(buildNumberDottedWith(defaultRegistry, 'msi')(version))).toBe('1.2.3502')
  expect(() => buildNumberDottedWith(defaultRegistry, 'apple')).toThrow(TypeError)
})
