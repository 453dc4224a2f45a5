import fc from 'fast-check'
import { expect, test } from 'vitest'
import { stateFor } from '../../../src/changelog/blocks/markdown/lean-state.js'
import { markdown } from '../../../src/changelog/blocks/markdown/parser.js'

test("the tables of lines are those of markdown-it's own state", () => {
  const lines = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', 'a'), maxLength: 12 })
  const fieldsOf = (state) => ({ ...state, md: undefined })
  fc.assert(
    fc.property(lines, (text) => {
      const own = new markdown.block.State(text, markdown, {}, [])
      expect(fieldsOf(stateFor(text, {}))).toEqual(fieldsOf(own))
    }),
  )
})
