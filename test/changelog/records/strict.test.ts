import { expect, test } from 'vitest'
import { strictRemarks } from '../../../src/changelog/records/strict.js'
import { read } from '../read.js'
import { DASHED } from '../cut/texts.js'

test.each([
  ['# 3\n- a\n# 1.0\n- a\n# 2.0\n- a\n# 0.5\n- a\n# 0.1\n- a', [5]],
  ['# 1.1 (2024-02-01)\n- a\n# 2.0 (2024-01-01)\n- a\n# 1.0\n- a\n# 0.1\n- a', []],
  ['# 1.1 (2024-01-01)\n- a\n# 2.0 (2024-02-01)\n- a\n# 1.0\n- a\n# 0.1\n- a', [3]],
])('the lines of %j that are out of order are %j', (text, lines) =>
  expect(strictRemarks(read(text)).map(({ line }) => line)).toEqual(lines),
)

test.each([
  ['## Unreleased\n### Fixed\n- a\n### 🐛 fixed\n- b\n', [4]],
  ['## Unreleased\n### core\n#### Fixed\n- a\n### cli\n#### Fixed\n- b\n', []],
  ['## a Unreleased\n### Fixed\n- a\n## b Unreleased\n### Fixed\n- b\n', []],
  ['## 1.1\n### Fixed\n- a\n### Fixed\n- b\n', []],
])('a strict check of %j finds a repeated subheading on the lines %j', (text, lines) =>
  expect(strictRemarks(read(text + DASHED)).map(({ line }) => line)).toEqual(lines),
)
