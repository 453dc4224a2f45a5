import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, parseStrict, parseStrictWith, patchLevelRegistry } from '../../src/index.js'
import { often } from '../arbitraries.js'
import { error, fixture, isDeepFrozen, runs, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('core.json'))
const custom = withTags(...cases.tags)
const parseCustom = parseStrictWith(custom)

test.each(cases.strict)('%j is valid: %s', (text, isValid) =>
  expect(parseCustom(text).right).toEqual(isValid ? v(text, custom) : undefined),
)

test.each([
  ['404 not found', 3, 'a stray " "'],
  ['2.1.0-android', 6, 'an unknown word, "android",'],
  ['2.1.0-hotfix.1', 6, 'an unknown word, "hotfix",'],
  ['1.2.3-topic-rc1', 6, 'an unknown word, "topic",'],
  ['1.2.3-rc1-x', 10, 'an unknown word, "x",'],
  ['1.2.3-4', 6, 'an unknown word, "4",'],
  ['1.0rc1a2', 3, 'an unknown word, "rc1a2",'],
  ['version1.2', 0, 'an unknown word, "version1",'],
  ['v.1', 1, 'a stray "."'],
  [' 1', 0, 'a stray " "'],
  ['1\n', 1, 'a stray "\\n"'],
  ['v1!2.0', 2, 'a stray "!"'],
  ['1-2-3', 1, 'a stray "-"'],
  ['1. 2', 2, 'a stray " "'],
  ['1.2.', 3, 'a stray "."'],
  ['1.2-+7', 3, 'a stray "-"'],
  ['1.2--rc', 4, 'a stray "-"'],
  ['1.2-rc 1', 6, 'a stray " "'],
  ['1.2+', 3, 'a stray "+"'],
  ['1.2+a/b', 5, 'a stray "/"'],
  ['1.2+a..b', 5, 'a stray "."'],
  ['1.2+a+b', 5, 'a stray "+"'],
  ['1.2-😀', 4, 'a stray "😀"'],
])('%j is refused at position %i', (input, position, fault) => {
  const found = error(parseStrict(input))
  expect([found, isDeepFrozen(found)]).toEqual([
    {
      _tag: 'InvalidCharacter',
      message: `${JSON.stringify(input)} has ${fault} at position ${position}. Write a version like 1.2.3 or 1.2.3-rc.1.`,
      input,
      position,
    },
    true,
  ])
})

test.each([7, '', 'latest', '1\0', '9'.repeat(20), '1'.repeat(257)])(
  'what the lenient parser refuses has the same error: %j',
  (text) => expect(error(parseStrict(text))).toEqual(error(parse(text))),
)

test('a tag may be in any script, but no other character stands in for an ASCII letter', () => {
  const registry = withTags({ name: 'ünï', weight: 3 })
  expect(value(parseStrictWith(registry)('1-ÜNÏ.2'))).toEqual(v('1-ÜNÏ.2', registry))
  expect(error(parseStrictWith(registry)('1-ünï 2')).position).toBe(5)
  expect(v('1.1.1\u212a', patchLevelRegistry).tags).toHaveLength(1)
  expect(error(parseStrictWith(patchLevelRegistry)('1.1.1\u212a')).position).toBe(5)
})

const TAG = '[-_.]?(?:rc|beta|hotfix)(?:[-_.]?\\d+(?:\\.\\d+)*)?'
const FORM = new RegExp(`^v?\\d+(?:\\.\\d+)*(?:${TAG})*(?:\\+[\\da-z-]+(?:\\.[\\da-z-]+)*)?$`, 'i')

test('an accepted text has the stated form, and is safe in a URL, a header and a file name', () => {
  const usual = fc.constantFrom(...'1 20 .3 .0 . - _ -rc RC beta .hotfix + +x'.split(' '))
  const odd = fc.constantFrom(...' \t\n\u00a0\u200b/\\%?#&:!~,;="\'(<*é\u212a')
  const texts = fc
    .tuple(
      fc.constantFrom('1', '1', 'v1.2', 'V0.1.2', ''),
      fc.array(often(usual, odd, 8), { maxLength: 5 }),
    )
    .map(([start, pieces]) => start + pieces.join(''))
  const seen = { Left: 0, Right: 0 }
  fc.assert(
    fc.property(texts, (text) => {
      const result = parseCustom(text)
      seen[result._tag]++
      if (result._tag === 'Left') return
      expect(result.right).toEqual(v(text, custom))
      expect(text).toMatch(FORM)
      expect(new URL(`https://example.com/a/${text}`).pathname).toBe(`/a/${text}`)
      expect(new Headers({ version: text }).get('version')).toBe(text)
      expect(text).not.toMatch(/[^\w.+-]|\.\.|^[.-]|\.$/)
    }),
    runs(5000),
  )
  expect(Math.min(seen.Left, seen.Right)).toBeGreaterThan(1000)
})

test('every tag is accepted with each separator before it and before its number', () => {
  for (const { name, aliases } of custom.tags)
    for (const spelling of [name, ...aliases])
      for (const before of ['', '-', '_', '.'])
        for (const number of ['', '2', '-2', '_2', '.2', '.2.3']) {
          const text = `1.2${before}${spelling}${number}`
          expect(value(parseCustom(text)).tags[0].type, text).toBe(name)
        }
})
