// A manual that grows without a limit turns into a list of exceptions.
import { expect, test } from 'vitest'
import { pages } from './pages.js'

const wordsIn = (some) => some.reduce((sum, { source }) => sum + source.match(/\S+/g).length, 0)

test('the README and the guides are short', () => {
  const guides = pages.filter(({ path }) => /^(?:README|docs\/[^/]+)\.md$/.test(path))
  expect(wordsIn(guides)).toBeLessThanOrEqual(12_500)
})

test('the whole manual is short', () => expect(wordsIn(pages)).toBeLessThanOrEqual(28_000))
