import { describe, test } from 'vitest'
import { cuts, refuses } from '../cutting.js'
import { DASHED } from '../texts.js'

describe('the words of a heading', () => {
  const keepUnreleased = false

  test.each([
    [
      'Unreleased',
      `## Unreleased (Maple)\n- b\n${DASHED}`,
      '"maple" on line 1',
      { keepUnreleased },
    ],
    [
      'a named entry',
      `## Sprint 12 Maple\n- b\n${DASHED}`,
      '"maple" on line 1',
      { entry: 'sprint' },
    ],
    ['a blank version', `## Maple 1.x\n- b\n${DASHED}`, '"maple" on line 1'],
  ])('are not lost from %s', refuses)

  test.each([
    [
      'before the version',
      `## Hotfix 1.1 (TBD)\n- b\n${DASHED}`,
      `## Hotfix 1.1 (2024-03-02)\n- b\n${DASHED}`,
    ],
    [
      'unless they are named',
      `## Sprint 12 Maple\n- b\n${DASHED}`,
      `## 1.1 - 2024-03-02\n- b\n${DASHED}`,
      { entry: 'sprint 12 maple' },
    ],
    [
      'unless they only frame it',
      `## Version 1.1 (TBD)\n- b\n${DASHED}`,
      `## 1.1 - 2024-03-02\n- b\n${DASHED}`,
    ],
  ])('stay %s', cuts)
})
