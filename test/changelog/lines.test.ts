import fc from 'fast-check'
import { expect, test } from 'vitest'
import { indexLines } from '../../src/changelog/lines.js'
import { markdown } from '../../src/changelog/markdown.js'

test('the line tables are those that markdown-it makes', () => {
  const text = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', 'x', '\u00a0') })
  fc.assert(
    fc.property(text, fc.constantFrom('x', '\n'), (start, end) => {
      const expected = new markdown.block.State(start + end, markdown, {}, [])
      expect({ ...indexLines(start + end, {}), md: null }).toEqual({ ...expected, md: null })
    }),
  )
})
