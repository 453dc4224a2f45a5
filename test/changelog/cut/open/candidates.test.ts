// Where no entry is open, the refusal suggests a heading only if it is a likely one.
import { describe, test } from 'vitest'
import { refuses } from '../cutting.js'
import { OLD } from '../texts.js'

describe('the entry', () => {
  test.each([
    ['a heading of another level', `# Soon\n${OLD}`, 'Add one'],
    ['a heading without words', `## ---\n${OLD}`, 'Add one'],
    ['a guess', `## Soon\n- b\n${OLD}`, 'To release "Soon" on line 1'],
    ['a guess at the end', '# 0.9\n# 1.0\n# Soon\n# Later\n', 'To release "Soon" on line 3'],
  ])('is not %s', refuses)
})
