// A cut does not copy a typo in one link that the other links contradict.
import { describe, expect, test } from 'vitest'
import { cuts } from '../cutting.js'
import { urlsAfter } from './urls.js'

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

describe('a file', () => {
  const typo = '## [1.0](/compare/0.9...x1.0)\n## [0.9](/compare/0.8...0.9)\n'

  test.each([
    [
      'has a typo in the newest link',
      `## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n${typo}`,
      `## [1.1](/compare/v1.0...v1.1)\n- b\n${typo}`,
    ],
  ])('%s', cuts)
})
