// The caller may name the entry to release by a part of its heading.
import { describe, expect, test } from 'vitest'
import { fixture } from '../../../helpers.js'
import { corpusNames } from '../../corpus.js'
import { read } from '../../read.js'
import { attempt, cuts, refusal, refuses, textAfter } from '../cutting.js'
import { above, NEW, NEW_HEADING, OLD, UNDATED, UNKNOWN } from '../texts.js'

describe('the entry', () => {
  const LABELLED = `## 1.1 - Support Next.js\n- b\n${UNDATED}`

  test.each([
    ['its version', LABELLED, `## 2.0 - Support Next.js\n- b\n${UNDATED}`, { entry: 'v1.1.0' }],
    ['its whole label', LABELLED, `## 2.0\n- b\n${UNDATED}`, { entry: 'support next.js' }],
    [
      'its whole heading',
      LABELLED,
      `## 2.0 - Support Next.js\n- b\n${UNDATED}`,
      { entry: '1.1 - Support Next.js' },
    ],
    ['an emoji', `## 1.1 - 🚧\n- b\n${UNDATED}`, `## 2.0\n- b\n${UNDATED}`, { entry: '🚧' }],
    [
      'its name and version',
      '## a@1.1\n- b\n## a@1.0\n',
      '## a@2.0\n- b\n## a@1.0\n',
      { entry: 'a@1.1' },
    ],
  ])('names an undated release by %s', (_, text, expected, options) =>
    cuts(_, text, expected, { target: '2.0', ...options }),
  )

  test.each([
    ['## 1.0.1 (bientôt)', 'BIENTÔT', NEW_HEADING],
    ['## 1.0.1 - Fox', '1.0.1', `${NEW_HEADING} - Fox`],
    ['## 2.x.x', '2.x', NEW_HEADING],
    ['## Changes since 1.0.0', 'since', NEW_HEADING],
    ['## Bientôt', 'bient', `## Bientôt\n\n${NEW_HEADING}`],
  ])('names %j by %j', (heading, entry, expected) =>
    expect(textAfter(above(heading), 'minor', { entry })).toBe(above(expected)),
  )

  test('names a release by its label where none has a date', () =>
    expect(textAfter('## 1.1 (bientôt)\n- b\n## 1.0\n', '1.1', { entry: 'bientôt' })).toBe(
      '## 1.1\n- b\n## 1.0\n',
    ))

  test('names an entry at the end of a file that grows down', () =>
    expect(textAfter('# 0.9\n# 1.0\n- a\n# Bientôt\n- b\n', 'minor', { entry: 'bient' })).toBe(
      '# 0.9\n# 1.0\n- a\n# 1.1\n- b\n\n# Bientôt\n',
    ))

  test.each([
    [
      'the one whose whole title is named',
      `## Soon enough\n- c\n## Soon\n- b\n${OLD}`,
      `## Soon enough\n- c\n## Soon\n\n${NEW}- b\n${OLD}`,
      { entry: 'soon' },
    ],
    [
      'one with subheadings of any kind',
      `## Soon\n### Owls\n- b\n## Fixed\n- c\n## ---\n- d\n${OLD}`,
      `## Soon\n\n${NEW}### Owls\n- b\n## Fixed\n- c\n## ---\n- d\n${OLD}`,
      { entry: 'soon' },
    ],
  ])('is %s', cuts)

  test.each([
    ['a dated release', '## 1.1 - 2021-01-15 Fox\n- b\n', UNKNOWN, { entry: 'fox' }],
    ['a deeper release', `# Unreleased\n## 1.1 TBD\n${OLD}`, 'mean "1.1 TBD"', { entry: 'z' }],
  ])('is not %s', refuses)

  test.each([
    ['a word of a label', LABELLED, 'on line 1 is read as a published release', { entry: 'next' }],
    ['a release below the top', LABELLED, 'No single', { entry: '1.0' }],
    ['a yanked release', `## 1.1 [YANKED]\n- b\n${UNDATED}`, 'No single', { entry: '1.1' }],
    [
      "another package's pending release",
      '## a@2.0 (TBD)\n- b\n## b@1.0\n',
      'on line 1 belongs to another package',
      { entry: '2.0', package: 'b' },
    ],
  ])('is never %s', refuses)

  test.each([
    ['## Soon a\n- a\n## Soon b', 'soon', 'Both "Soon a" on line 1 and "Soon b" on line 3'],
    ['## Unreleased\n### Fixed', 'fixed', 'You may mean "Unreleased" on line 1'],
    ['## Soon', ' ', 'The name of the entry is empty'],
    ['## Soon', 7, 'Expected a string'],
  ])('in %j, %j is refused', (heading, entry, words) =>
    expect(refusal(above(heading), 'minor', { entry }).message).toContain(words),
  )

  test('whatever word of a corpus file it is, no published heading and no title changes', () => {
    const tally = { cut: 0, ofPublished: 0 }
    for (const name of corpusNames) {
      const text = fixture(`corpus/${name}`)
      const lines = text.split(/\r?\n/)
      const { releases, unreleased } = read(text)
      const published = releases.filter(({ pending }) => !pending)
      const firstEntry = Math.min(releases[0]?.line ?? Infinity, unreleased.value?.line ?? Infinity)
      const title = lines.slice(0, firstEntry - 1).find((line) => /\w/.test(line))
      for (const entry of new Set(text.toLowerCase().match(/[\w.@-]+/g))) {
        const { right } = attempt(text, {
          target: '99.0',
          entry,
          keepUnreleased: false,
          package: published[0]?.name.value,
        })
        if (!right) continue
        tally.cut++
        const after = right.text.split(/\r?\n/)
        if (title && !/^(?:<a|\.\. _)/.test(title))
          expect(after, `${name}: ${entry}`).toContain(title)
        for (const { line, version, date, label } of published) {
          if (after.includes(lines[line - 1])) continue
          tally.ofPublished++
          expect([published[0].line, published.at(-1).line], `${name}: ${entry}`).toContain(line)
          expect(date._tag).toBe('None')
          const numbers = (one) => one?.toLowerCase().replace(/^(?:.*@|v)|(?:\.0)*\.?$/g, '')
          expect([version.original, label.value].map(numbers)).toContain(numbers(entry))
        }
      }
    }
    expect(tally.cut).toBeGreaterThan(20)
    expect(tally.ofPublished).toBeGreaterThan(0)
  })
})
