import { expect, test } from 'vitest'
import { cutRelease } from '../../src/changelog/index.js'
import { value } from '../helpers.js'

const cut = (text, target = 'minor') => value(cutRelease(target, '2024-03-02')(text))

/** Cuts 1.2.0 in a file that has these link definitions, and gives the new URLs. */
const urlsAfter = (links, versions = ['1.1.0', '1.0.0']) => {
  const headings = ['Unreleased', ...versions].map((version) => `## [${version}]\n- a\n`)
  const definitions = Object.entries(links).map(([label, url]) => `[${label}]: ${url}`)
  const { changelog, warnings } = cut([...headings, ...definitions].join('\n'))
  return {
    next: changelog.releases[0].url.value,
    unreleased: changelog.unreleased.value.url.value,
    warnings: warnings.length,
  }
}

test.each([
  ['/compare/v1.0.0...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  ['/compare/v1.1.0..v1.0.0#diff', '/compare/v1.2.0..v1.1.0#diff'],
  ['/compare/1.1.0%0D1.0.0', '/compare/1.2.0%0D1.1.0'],
  ['/compare/1.0.0...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  ['/compare/old@1.0.0...@a/new@1.1.0', '/compare/@a/new@1.1.0...@a/new@1.2.0'],
  ['/compare/a%401.0.0...a%401.1.0', '/compare/a%401.1.0...a%401.2.0'],
  ['/compare/abc1234...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  ['/compare/v1.1.0-rc.1...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  ['/compare/v1.0.5...v1.1.0.diff', '/compare/v1.1.0...v1.2.0.diff'],
  ['/compare/1.0.0-jre...1.1.0-jre', '/compare/1.1.0-jre...1.2.0-jre'],
  ['/log?h=v1.1.0;hp=v1.0.0', '/log?h=v1.2.0;hp=v1.1.0'],
  ['/gems/kit/1.0.0/1.1.0', '/gems/kit/1.1.0/1.2.0'],
  ['http://10.0.0.1/diff/1.0.5/1.1.0', 'http://10.0.0.1/diff/1.1.0/1.2.0'],
  ['/compare-versions/tag/v1.1.0', '/compare-versions/tag/v1.2.0'],
  ['/1.1.0/kit-1.1.0.zip', '/1.2.0/kit-1.2.0.zip'],
])('after %s comes %s', (old, next) =>
  expect(urlsAfter({ '1.1.0': old })).toEqual({ next, warnings: 0 }),
)

test.each([
  '/milestone/7',
  '/milestone/7?title=1.1.0',
  '/blog/2024-01-15-kit-1.1.0',
  '/blob/abc1234def/1.1.0.md',
  '/compare/main...v1.1.0',
  '/compare/v1.1.0...HEAD',
  '/compare/v1.1.0...v9.0.0',
  '/compare/abc1234...def5678',
  '/branchCompare?baseVersion=GCabc1234&targetVersion=GTv1.1.0',
  '/archive/7/1.0.0/1.1.0',
  '/tag/1.1.0.1',
])('%s shows no link for the next release', (old) =>
  expect(urlsAfter({ '1.1.0': old })).toEqual({ warnings: 1 }),
)

test.each([
  ['/compare/v1.1.0...HEAD', '/compare/v1.1.0...v1.2.0', '/compare/v1.2.0...HEAD'],
  ['/compare/a/v1.0.0...next', '/compare/a/v1.1.0...a/v1.2.0', '/compare/a/v1.2.0...next'],
  ['/compare/v1.1.0...to-2.0', '/compare/v1.1.0...v1.2.0', '/compare/v1.2.0...to-2.0'],
  ['/compare/HEAD..1.1.0', '/compare/1.2.0..1.1.0', '/compare/HEAD..1.2.0'],
  ['/c?base=GTv1.1.0&to=GBmain', '/c?base=GTv1.1.0&to=GTv1.2.0', '/c?base=GTv1.2.0&to=GBmain'],
  ['/tree/1.1.0-docs', undefined, '/tree/1.1.0-docs'],
  ['/compare/main...dev', undefined, '/compare/main...dev'],
])('Unreleased at %s gives %s', (old, next, unreleased) =>
  expect(urlsAfter({ Unreleased: old })).toEqual({ next, unreleased, warnings: next ? 0 : 1 }),
)

test.each([
  ['a number that all links share', { '1.1.0': '/p/7/1.1.0', '1.0.0': '/p/7/1.0.0' }, '/p/7/1.2.0'],
  ['the folder of an old series', { '1.1.0': '/1.1/1.1.0', '1.0.0': '/1.1/1.0.0' }, undefined],
  [
    'pages beside a comparison',
    { Unreleased: '/compare/1.1.0...HEAD', '1.1.0': '/t/1.1.0' },
    '/t/1.2.0',
  ],
])('learns from %s', (_, links, next) => expect(urlsAfter(links).next).toBe(next))

test('the page of a first release does not set the style', () =>
  expect(
    urlsAfter({ Unreleased: '/compare/1.1.0...HEAD', '1.1.0': '/t/1.1.0' }, ['1.1.0']).next,
  ).toBe('/compare/1.1.0...1.2.0'))

test('a stale Unreleased link takes the spelling of the latest tag', () =>
  expect(urlsAfter({ Unreleased: '/compare/1.0.0...HEAD', '1.1.0': '/t/v1.1.0' }).unreleased).toBe(
    '/compare/v1.2.0...HEAD',
  ))

test('an Unreleased link with no clear base stays, with a warning', () =>
  expect(urlsAfter({ Unreleased: '/compare/0.1...0.2', '1.1.0': '/t/1.1.0' })).toEqual({
    next: '/t/1.2.0',
    unreleased: '/compare/0.1...0.2',
    warnings: 1,
  }))

test.each([
  ['', '/compare/1.1.0...1.2.0'],
  ['//new.example', undefined],
])('a link whose ends are swapped is put right, unless its host differs too (%j)', (host, next) => {
  const links = {
    '1.1.0': `${host}/compare/1.1.0...1.0.0`,
    '1.0.0': '/compare/0.9.0...1.0.0',
    '0.9.0': '/compare/0.8.0...0.9.0',
  }
  expect(urlsAfter(links, Object.keys(links)).next).toBe(next)
})

test.each([
  [['1.1', '1.0'], '/compare/v1.0.0...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  [['v4', 'v3'], '/log4j/compare/v3...v4', '/log4j/compare/v4...v4.1'],
  [['1.1.0-owl', '1.0.0-elk'], '/compare/1.0.0-elk...1.1.0-owl', '/compare/1.1.0-owl...1.1.0'],
])('finds the tags of %j', (versions, old, next) =>
  expect(urlsAfter({ [versions[0]]: old }, versions).next).toBe(next),
)

test.each([
  [
    'an inline link of Unreleased',
    '## [Unreleased](/compare/1.1...HEAD)\n- b\n## [1.1](/t)',
    '## [Unreleased](/compare/1.2...HEAD)\n\n## [1.2](/compare/1.1...1.2)\n- b\n## [1.1](/t)',
  ],
  [
    'a label of its own, and no title',
    '## [Unreleased][next]\n- b\n## [1.1][one]\n\n[next]: /compare/1.1...HEAD "Next"\n[one]: </t/1.1> "Owl"',
    '## [Unreleased][next]\n\n## [1.2][1.2]\n- b\n## [1.1][one]\n\n[next]: /compare/1.2...HEAD "Next"\n[1.2]: </compare/1.1...1.2>\n[one]: </t/1.1> "Owl"',
  ],
  [
    'a definition within each release',
    '## Unreleased\n- b\n\n## [1.1]\n- a\n\n[1.1]: /t/1.1\n\n## 1.0',
    '## Unreleased\n\n## [1.2]\n- b\n\n[1.2]: /t/1.2\n\n## [1.1]\n- a\n\n[1.1]: /t/1.1\n\n## 1.0',
  ],
  [
    'a definition that is there already, and not one in code',
    '## Unreleased\n- b\n```\n[1.1]: /code\n```\n## [1.1]\n\n[1.2]: /mine\n[1.1]: /t/1.1',
    '## Unreleased\n\n## [1.2]\n- b\n```\n[1.1]: /code\n```\n## [1.1]\n\n[1.2]: /mine\n[1.1]: /t/1.1',
  ],
  [
    "reStructuredText's targets",
    'Unreleased\n----------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /t/1.1\n',
    'Unreleased\n----------\n\n`1.2`_\n------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.2: /t/1.2\n.. _1.1: /t/1.1\n',
  ],
  [
    'no reference that has no target',
    'Unreleased\n----------\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /7\n',
    'Unreleased\n----------\n\n1.2\n---\n- b\n\n`1.1`_\n------\n- a\n\n.. _1.1: /7\n',
  ],
  [
    'definitions from the oldest on',
    '## [1.0]\n## [1.1]\n## Unreleased\n- b\n\n[1.0]: /t/1.0\n[1.1]: /t/1.1',
    '## [1.0]\n## [1.1]\n## [1.2]\n- b\n\n## Unreleased\n\n[1.0]: /t/1.0\n[1.1]: /t/1.1\n[1.2]: /t/1.2',
  ],
  [
    'a first release',
    '## [Unreleased]\n- b\n\n[Unreleased]: /compare/v0.0.0...HEAD',
    '## [Unreleased]\n\n## [0.1.0] - 2024-03-02\n- b\n\n[Unreleased]: /compare/v0.1.0...HEAD\n[0.1.0]: /compare/v0.0.0...v0.1.0',
  ],
  [
    'a pending release with no link yet',
    '## [Unreleased](/compare/1.1...HEAD)\n## [1.2] - TBD\n- b\n## [1.1]\n\n[1.1]: /compare/1.0...1.1',
    '## [Unreleased](/compare/1.2...HEAD)\n## [1.2]\n- b\n## [1.1]\n\n[1.2]: /compare/1.1...1.2\n[1.1]: /compare/1.0...1.1',
  ],
  [
    'a pending release whose link is ready',
    '## [1.2](/t/1.2) - TBD, [#7](/7)\n- b\n## [1.1](/compare/1.0...1.1) - 2020-01-01',
    '## [1.2](/t/1.2) - 2024-03-02, [#7](/7)\n- b\n## [1.1](/compare/1.0...1.1) - 2020-01-01',
  ],
  [
    'a pending release that links to a branch',
    '## [1.2](/tree/main) - TBD\n- b\n## [1.1](/t/1.1)',
    '## [1.2](/t/1.2)\n- b\n## [1.1](/t/1.1)',
  ],
])('writes %s', (_, before, after) => expect(cut(before).text).toBe(after))

test('a link of more than 4,096 characters is neither copied nor changed', () => {
  const query = `?${'1.0&'.repeat(1024)}`
  const links = `[Unreleased]: /compare/1.0...HEAD${query}\n[1.0]: /tag/1.0${query}\n`
  const { text, warnings } = value(
    cutRelease('minor', '2024-03-02')(`## [Unreleased]\n- b\n## [1.0]\n- a\n\n${links}`),
  )
  expect([text.endsWith(`\n\n${links}`), warnings.length]).toEqual([true, 2])
})

const compare = (from, to, host = '') => `${host}/compare/${from}...${to}`

test.each([
  [
    'a typo that Unreleased and an older link outvote',
    { Unreleased: compare('v1.1.0', 'HEAD'), '1.1.0': compare('v1.0.0', '1.1.0') },
    { next: compare('v1.1.0', 'v1.2.0'), unreleased: compare('v1.2.0', 'HEAD'), warnings: 0 },
  ],
  ['a typo with one link against it', { '1.1.0': compare('v1.0.0', '1.1.0') }, { warnings: 1 }],
  ['a mistyped host', { '1.1.0': compare('v1.0.0', 'v1.1.0', '//typo.example') }, { warnings: 1 }],
  [
    'a new host that Unreleased has too',
    { Unreleased: compare('1.1.0', 'HEAD', '//b'), '1.1.0': compare('v1.0.0', '1.1.0', '//b') },
    {
      next: compare('1.1.0', '1.2.0', '//b'),
      unreleased: compare('1.2.0', 'HEAD', '//b'),
      warnings: 0,
    },
  ],
  [
    'a page on a site without tags',
    { Unreleased: compare('v1.1.0', 'HEAD'), '1.1.0': '/docs/1.1.0' },
    { next: '/docs/1.2.0', unreleased: compare('v1.2.0', 'HEAD'), warnings: 0 },
  ],
])('%s', (_, links, expected) =>
  expect(urlsAfter({ ...links, '1.0.0': compare('v0.9.0', 'v1.0.0') })).toEqual(expected),
)

test("a version in the repository's name stays", () =>
  expect(urlsAfter({ Unreleased: '/kit-1.1.0/compare/1.1.0...HEAD' })).toEqual({
    next: '/kit-1.1.0/compare/1.1.0...1.2.0',
    unreleased: '/kit-1.1.0/compare/1.2.0...HEAD',
    warnings: 0,
  }))

test.each([
  ['/diff?a=refs/tags/v1.1.0&b=refs/heads/main', '/diff?a=refs/tags/v1.1.0&b=refs/tags/v1.2.0'],
  ['/diff?a=GTsdk/v1.1.0&b=GBmain', '/diff?a=GTsdk/v1.1.0&b=GTsdk/v1.2.0'],
])('the branch in %s gives way to a whole tag', (old, next) =>
  expect(urlsAfter({ Unreleased: old }).next).toBe(next),
)
