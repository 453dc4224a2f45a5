import fc from 'fast-check'
import { expect, test } from 'vitest'
import { normalizeLabel } from '../../../src/changelog/blocks/link-label.js'
import { markdown } from '../../../src/changelog/blocks/markdown/parser.js'

test('a label has the key that markdown-it gives it', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aA ßẞİıσς\t\n\u00a0#1') }), (label) => {
      expect(normalizeLabel(label)).toBe(markdown.utils.normalizeReference(label))
    }),
  ))
