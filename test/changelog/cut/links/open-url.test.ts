// An open link ends at a branch, and a cut closes it or lets it start anew.
import { describe, expect, test } from 'vitest'
import { withTags } from '../../../helpers.js'
import { cuts } from '../cutting.js'
import { linked, urlsAfter, urlsOf } from './urls.js'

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

describe('the links', () => {
  test("know the tags of the caller's registry, and warn of any other suffix", () => {
    const text = linked('v1.1-owl.3', '1.0', 'v0.9...v1.0')
    const registry = withTags({ name: 'owl', weight: 5 })
    expect(urlsOf(text, { registry })).toEqual(['v1.1...HEAD', 'v1.0...v1.1', false])
    expect(urlsOf(text)).toEqual(['v1.1-owl.3...HEAD', 'v1.0...v1.1', true])
  })

  test('keep a suffix that every tag has', () =>
    expect(urlsOf(linked('v1.0-jre8', '1.0', 'v0.9-jre8...v1.0-jre8'))).toEqual([
      'v1.1-jre8...HEAD',
      'v1.0-jre8...v1.1-jre8',
      false,
    ]))

  test.each([
    [
      'write tags as the newest comparison does',
      `## [1.1](/compare/v1.0...HEAD) (TBD)\n- b\n## [1.0](/compare/0.9...1.0)\n`,
      `## [1.1](/compare/1.0...1.1)\n- b\n## [1.0](/compare/0.9...1.0)\n`,
    ],
    [
      'end in a path where the branch stood',
      '## [Unreleased](/diff/a/v1.0/HEAD)\n- b\n## [1.0]\n',
      '## [Unreleased](/diff/a/v1.1/HEAD)\n\n## [1.1]\n- b\n## [1.0]\n',
    ],
  ])('%s', cuts)
})

describe('a file', () => {
  const page = '## [2.0](/compare/v1.0...v2.0)\n## [1.0](/docs/1.0)\n'

  test.each([
    [
      'has a backport to a release that links to a page',
      `## [1.1](/compare/v2.0...HEAD) (TBD)\n- b\n${page}`,
      `## [1.1](/compare/v1.0...v1.1)\n- b\n${page}`,
      { target: '1.1' },
    ],
  ])('%s', cuts)
})
