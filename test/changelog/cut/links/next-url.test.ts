// The link of a new release is worked out from that of the newest one.
import { describe, expect, test } from 'vitest'
import { cutRelease } from '../../../../src/changelog/index.js'
import { value } from '../../../helpers.js'
import { cuts, headingAfter } from '../cutting.js'
import { FRESH, OPEN } from '../texts.js'
import { urlsAfter } from './urls.js'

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

test.each([
  [['1.1', '1.0'], '/compare/v1.0.0...v1.1.0', '/compare/v1.1.0...v1.2.0'],
  [['v4', 'v3'], '/log4j/compare/v3...v4', '/log4j/compare/v4...v4.1'],
  [['1.1.0-owl', '1.0.0-elk'], '/compare/1.0.0-elk...1.1.0-owl', '/compare/1.1.0-owl...1.1.0'],
])('finds the tags of %j', (versions, old, next) =>
  expect(urlsAfter({ [versions[0]]: old }, versions).next).toBe(next),
)

test('a link of more than 4,096 characters is neither copied nor changed', () => {
  const query = `?${'1.0&'.repeat(1024)}`
  const links = `[Unreleased]: /compare/1.0...HEAD${query}\n[1.0]: /tag/1.0${query}\n`
  const { text, warnings } = value(
    cutRelease('minor', '2024-03-02')(`## [Unreleased]\n- b\n## [1.0]\n- a\n\n${links}`),
  )
  expect([text.endsWith(`\n\n${links}`), warnings.length]).toEqual([true, 2])
})

describe('a cut', () => {
  test.each([
    [['## [Kit](/home) [1.2](/t/1.2) [2020-01-15]'], '## Kit [1.3](/t/1.3) [2024-03-02]'],
    [['## [1.2](/t/1.2) [#7](/t/1.2#7)'], '## [1.3](/t/1.3)'],
    [['== https://a.example/7[1.2]'], '== 1.3'],
    [['## [1.2+b](/t/1.2+b)', '1.3'], '## [1.3](/t/1.3)'],
    [['## [1.2](/t/1.2.0)', '1.2.1'], '## [1.2.1](/t/1.2.1)'],
    [['## [1.2.0](/v1.2/1.2.0)\n## [1.1.0](/v1.2/1.1.0)', 'patch'], '## [1.2.1](/v1.2/1.2.1)'],
    [['## [1.2](/api/9.0/1.2)\n## [1.1](/api/9.0/1.1)'], '## [1.3](/api/9.0/1.3)'],
    [['## [1.2](/docs/0.5/1.2)'], '## 1.3'],
    [['## [1.2](/compare/0.5/0.6/1.2)'], '## 1.3'],
    [['## [1.2](/7/compare/1.1...1.2)'], '## [1.3](/7/compare/1.2...1.3)'],
    [['## [1.2](/t/1.1)\n## 1.1'], '## 1.3'],
  ])('after %j writes %j', (args, heading) => expect(headingAfter(...args)).toBe(heading))
})

describe('the links', () => {
  test.each([
    [
      'take a lone number only as a word',
      `${OPEN}## [4](/log4j/tag4/4)\n`,
      `${FRESH}## [5](/log4j/tag4/5)\n- b\n## [4](/log4j/tag4/4)\n`,
      { target: '5' },
    ],
    [
      'take no fourth number for the version',
      `${OPEN}## [1.0.0](/t/1.0.0.0)\n`,
      `${FRESH}## 1.1.0\n- b\n## [1.0.0](/t/1.0.0.0)\n`,
    ],
    [
      'give the older end the name of the newer, which may come first',
      `${OPEN}## [1.0](/compare/new@1.0%0Dold@0.9)\n`,
      `${FRESH}## [1.1](/compare/new@1.1%0Dnew@1.0)\n- b\n## [1.0](/compare/new@1.0%0Dold@0.9)\n`,
    ],
  ])('%s', cuts)
})
