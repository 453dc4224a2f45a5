// A tag may write build metadata otherwise than a heading does.
import { describe, expect, test } from 'vitest'
import { linked, urlsOf } from '../../links/urls.js'

describe('the links', () => {
  test.each([
    ['v1.0', 'v0.9...v1.0', ['v1.1...HEAD', 'v1.0...v1.1', false]],
    ['v1.0+6', 'v0.9+5...v1.0+6', ['v1.1+7...HEAD', 'v1.0+6...v1.1+7', false]],
    ['v1.0%2B6', 'v0.9%2B5...v1.0%2B6', ['v1.1%2B7...HEAD', 'v1.0%2B6...v1.1%2B7', false]],
    ['v1.0-6', 'v0.9-5...v1.0-6', ['v1.1-7...HEAD', 'v1.0-6...v1.1-7', false]],
  ])('write metadata as the tag %s does', (tag, url, expected) =>
    expect(urlsOf(`${linked(tag, '1.0+6', url)}## 0.9+5\n`, { target: '1.1+7' })).toEqual(expected),
  )

  test('are not written for a build that has no tag of its own', () =>
    expect(urlsOf(linked('v1.0', '1.0+6', 'v0.9...v1.0'), { target: '1.0+7' })).toEqual([
      'v1.0...HEAD',
      undefined,
      true,
    ]))
})
