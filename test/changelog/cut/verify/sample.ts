// This changelog is shown before a cut, and after a cut that is right.
import { DAY } from '../cutting.js'

const REST = '## 1.0\n\n- a\n\n[Unreleased]: /head\n[#1]: /1\n'
export const BEFORE = `# Log\n\n## Unreleased\n\nIntro.\n\n- b\n\n### Added\n\n${REST}`
export const AFTER = `# Log\n\n## Unreleased\n\n### Added\n\n## 1.1 - ${DAY}\n\nIntro.\n\n- b\n\n${REST}`
