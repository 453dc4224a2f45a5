import { expect, test } from 'vitest'
import {
  allChanges,
  findRelease,
  hasRelease,
  latestRelease,
  latestReleased,
} from '../../../src/changelog/index.js'
import { v } from '../../helpers.js'
import { read, SAMPLE, textsOf } from '../read.js'
import { changelogOf } from './samples.js'

test.each([
  ['3.0 2.0 1.0', '3.0'],
  ['1.0 2.0 3.0', '3.0'],
  ['1.9.1 2.0 1.9 1.8', '1.9.1'],
  ['1.0 1.0.0', '1.0'],
  ['Unreleased', undefined],
])('the latest of %s is %s', (versions, latest) =>
  expect(latestRelease(changelogOf(versions)).value?.version.original).toBe(latest),
)

test.each([
  ['0.2.0', undefined],
  ['0.2-rc1', '0.2.0-rc.1'],
  ['0.1+1', '0.1.0+1'],
  ['v0.1', '0.1.0+2'],
])('looking up %s finds %s', (wanted, found) => {
  const changelog = changelogOf('0.2.0-rc.1 0.1.0+2 0.1.0+1')
  for (const version of [wanted, v(wanted)]) {
    expect([
      findRelease(version)(changelog).value?.version.original,
      hasRelease(version)(changelog),
    ]).toEqual([found, found !== undefined])
  }
})

test('a text that is no version finds nothing', () =>
  expect(hasRelease('nope')(read(SAMPLE))).toBe(false))

test.each([
  ['## 1.0\n- own\n## 1.0\n- other', '- own'],
  ['## 1.0\n## 1.0\n## 1.0\n- third', '- third'],
  ['## 1.0\n## 0.9\n- other', ''],
  ['## a@1.0\n## b@1.0\n- other', ''],
])('in %j, 1.0 has the notes %j', (text, notes) =>
  expect(findRelease('1.0')(read(text)).value.notes).toBe(notes),
)

test('latestReleased passes over pending releases', () => {
  const latest = (text) => latestReleased(read(text)).value?.version.original
  expect([latest('# 3.0 - TBD\n# 2.0\n# 1.0'), latest('# 3.0 - TBD')]).toEqual(['2.0', undefined])
})

test('allChanges includes those of sections', () => {
  expect(textsOf(allChanges(read(SAMPLE).releases[0]))).toEqual([
    'New format.',
    'Faster\n- much',
    'A crash',
  ])
})
