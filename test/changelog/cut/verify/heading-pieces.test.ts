// A cut keeps the anchors, numbers, emoji and links that the open heading has of its own.
import { expect, test } from 'vitest'
import { error, value } from '../../../helpers.js'
import { attempt } from '../cutting.js'

const changelogWith = (heading, old = '## 1.0.0 - 2024-01-01') =>
  `${heading}\n\n- New\n\n${old}\n\n- Old\n`

const PIECES = [
  '{#migration}',
  '<a name="migration"></a>',
  "<span id='migration'></span>",
  '<!-- keep -->',
  '<!-- a > b -->',
  '![new](new.svg)',
  '<img src="new.svg">',
  '(2048)',
  '(2)',
  '#123',
  '🎉',
  '[blog](https://example.com/post)',
]

test.each(
  PIECES.flatMap((piece) => [
    [piece, `## 1.1.0 (Unreleased) ${piece}`],
    [piece, `## 1.1.0 ${piece} - Unreleased`],
  ]),
)('%s stays when %j becomes a release', (piece, heading) => {
  const { text, changelog } = value(attempt(changelogWith(heading), { target: '1.1.0' }))
  expect(text.split('\n')[0]).toContain(piece)
  expect(changelog.releases[0]).toMatchObject({ pending: false, date: { value: '2024-03-02' } })
})

test.each([...PIECES, '![][badge]', ':tada:'])(
  '%s is kept, or else the cut is refused',
  (piece) => {
    for (const heading of [`## Unreleased ${piece}`, `## 1.1.0 (Unreleased) ${piece}`])
      for (const keepUnreleased of [true, false]) {
        const options = { target: '1.1.0', entry: 'unreleased', keepUnreleased }
        const result = attempt(changelogWith(heading), options)
        if (result._tag === 'Right') expect(result.right.text).toContain(piece)
        else expect(result.left._tag).toBe('CannotWrite')
      }
  },
)

test.each([
  ['<h2 id="migration">1.1.0 (Unreleased)</h2>', 'id="migration"'],
  ['## 🚀 1.1.0 (Unreleased)', '🚀'],
  ['## [Acme](https://example.com) 1.1.0 (Unreleased)', 'https://example.com', '## Acme 1.0.0'],
  [
    '<a name="migration"></a>\n## 1.1.0 (Unreleased)',
    'migration',
    '<a name="1.0.0"></a>\n## 1.0.0',
  ],
])('%j keeps %s', (heading, piece, old) =>
  expect(value(attempt(changelogWith(heading, old), { target: '1.1.0' })).text).toContain(piece),
)

test('a refusal names what would be lost', () =>
  expect(
    error(attempt(changelogWith('## Unreleased {#migration}'), { keepUnreleased: false })).message,
  ).toContain('"{#migration}" of the heading on line 1 would be lost'))

test.each([
  '## 1.1.0 (Unreleased) {#unreleased}',
  '## 1.1.0 (Unreleased) <a name="unreleased"></a>',
  '## 1.1.0-dev {#1.1.0-dev}',
  '## 1.1.0 (2024) - Unreleased',
])('%j loses what would be out of date', (heading) =>
  expect(value(attempt(changelogWith(heading), { target: '1.1.0' })).text).toBe(
    changelogWith('## 1.1.0 - 2024-03-02'),
  ),
)
