import { describe, test } from 'vitest'
import { cuts } from '../../cutting.js'
import { UNDATED } from '../../texts.js'

describe('the links', () => {
  const [FROM_OLD, FROM_NEW] = ['1.0', '1.1'].map((tag) => `: /compare/${tag}...HEAD\n`)

  test.each([
    [
      'go with a named entry',
      `## [Soon]\n- b\n${UNDATED}\n[Soon]${FROM_OLD}`,
      `## 1.1\n- b\n${UNDATED}\n`,
      { entry: 'soon', keepUnreleased: false },
    ],
    [
      'move on for a named entry and for Unreleased',
      `## [Soon]\n- b\n${UNDATED}\n[Unreleased]${FROM_OLD}[Soon]${FROM_OLD}`,
      `## [Soon]\n\n## 1.1\n- b\n${UNDATED}\n[Unreleased]${FROM_NEW}[Soon]${FROM_NEW}`,
      { entry: 'soon' },
    ],
    [
      'stay right below their headings',
      `## [Unreleased]\n[Unreleased]${FROM_OLD}\n- b\n\n## [1.0]\n[1.0]: /t/1.0\n\n- a\n## 0.9\n`,
      `## [Unreleased]\n[Unreleased]${FROM_NEW}\n## [1.1]\n[1.1]: /t/1.1\n\n- b\n\n## [1.0]\n[1.0]: /t/1.0\n\n- a\n## 0.9\n`,
    ],
    [
      'stay with Unreleased from the end of its notes',
      `## [Unreleased]\n- b\n\n[Unreleased]${FROM_OLD}\n${UNDATED}`,
      `## [Unreleased]\n\n[Unreleased]${FROM_NEW}\n## 1.1\n- b\n\n${UNDATED}`,
    ],
  ])('%s', cuts)
})
