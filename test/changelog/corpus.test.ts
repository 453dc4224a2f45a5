// One changelog for each form and each common generator, written for these tests. Beside each stands
// all that it must read as, and what a cut must add to it.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { breakingChanges, ChangelogFromJson, cutRelease } from '../../src/changelog/index.js'
import { fixture, runs, value } from '../helpers.js'
import { corpusNames } from './corpus.js'
import { read, textsOf } from './read.js'

const DAY = '2026-01-02'

const corpus = corpusNames.map((name) => ({
  name,
  text: fixture(`corpus/${name}`),
  expected: JSON.parse(fixture(`corpus/${name}.json`)),
}))

/** The lines that only one of two texts has, by a longest common subsequence. */
const difference = (before, after) => {
  const [a, b] = [before, after].map((text) => text.split(/(?<=\n|\r(?!\n))/))
  const common = Array.from({ length: a.length + 1 }, () => Array(b.length + 1).fill(0))
  for (let i = a.length - 1; i >= 0; i--)
    for (let j = b.length - 1; j >= 0; j--)
      common[i][j] =
        a[i] === b[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1])
  const [removed, added] = [[], []]
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (a[i] === b[j]) [i, j] = [i + 1, j + 1]
    else if (j === b.length || (i < a.length && common[i + 1][j] >= common[i][j + 1]))
      removed.push(a[i++])
    else added.push(b[j++])
  }
  const visible = (lines) =>
    lines
      .map((line) => line.trimEnd())
      .filter(Boolean)
      .sort()
  return { removed: visible(removed), added: visible(added) }
}

describe.each(corpus)('$name', ({ text, expected }) => {
  test('reads in full', () => {
    const changelog = read(text)
    expect(ChangelogFromJson.encode(changelog)).toEqual(expected.changelog)
    expect(value(ChangelogFromJson.decode(expected.changelog))).toEqual(changelog)
    expect(textsOf(changelog.releases.flatMap(breakingChanges))).toEqual(expected.breaking)
  })

  test('is cut, or refused', () => {
    const cut = cutRelease('minor', DAY)(text)
    expect(cut.left?._tag ?? difference(text, cut.right.text)).toEqual(expected.cut)
  })
})

test('whatever the notes and the line endings, a cut changes the same few lines', () => {
  const note = fc.constantFrom(
    '- Needs version 1.2.0 of the driver.',
    '- See https://example.com/compare/v1.2.0...HEAD for more.',
    '- (C) Core: Set `$1` and `$&`.',
    '- Ends in spaces.  ',
    '- Strips <script> tags.',
    '- Café ☕ 2024-03-05',
    '- An example:\n\n  ```\n  ## 9.0.0\n  ```',
  )
  fc.assert(
    fc.property(
      fc.constantFrom(...corpus.filter(({ expected }) => expected.cut.added)),
      fc.array(note, { maxLength: 4 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('', '\ufeff'),
      ({ text, expected }, notes, lineEnd, mark) => {
        const { unreleased, releases } = read(text)
        const entry = unreleased.value ?? releases[0]
        const longer = [entry.notes, ...notes].join('\n\n')
        const written = text.replace(entry.notes, () => longer).replaceAll('\n', lineEnd)
        const cut = value(cutRelease('minor', DAY)(mark + written))

        expect(cut.text.startsWith(mark)).toBe(true)
        expect(difference(written, cut.text.slice(mark.length))).toEqual(expected.cut)
        expect(new Set(cut.text.match(/\r\n?|\n/g))).toEqual(new Set([lineEnd]))
        const made = cut.changelog.releases.find(({ version }) => version === cut.version)
        expect(made.notes).toContain(longer.trimEnd().replace(/^Unreleased/, ''))
      },
    ),
    runs(300),
  )
})
