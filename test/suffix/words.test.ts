// Asks each question about being finished of each word, so that no two lists disagree unnoticed.
import { expect, test } from 'vitest'
import { parseChangelog } from '../../src/changelog/index.js'
import * as lib from '../../src/index.js'
import * as lists from '../../src/suffix/words.js'
import { v, value, versions } from '../helpers.js'

const isPending = (heading) =>
  value(parseChangelog(`## ${heading}\n- New\n\n## 1.0 - 2024-01-01\n- Old\n`)).releases[0].pending

const nightly = value(lib.parseChannel('nightly'))

/** Each is answered with yes where the word lets a version pass for finished. */
const QUESTIONS = {
  /** Is it final with the word as its suffix? */
  suffix: (word) => lib.isFinal(v(`1.1-${word.replaceAll(' ', '-')}`)),
  /** Is it final with the word as its name? */
  name: (word) => lib.isFinal(v(`1.1 (${word})`)),
  /** Is it final with the word in a longer name? */
  inName: (word) => lib.isFinal(v(`1.1 (Cold ${word})`)),
  /** Is the newest release of a changelog out? */
  out: (word) => !isPending(`1.1 (${word})`),
  /** Does the stable channel offer it to the release before, with the same suffix? */
  offered: (word) => {
    const [old, next] = versions(...['1.0', '1.1'].map((n) => `${n}-${word.replaceAll(' ', '-')}`))
    return lib.findUpdate(old, value(lib.parseChannel('stable')))([next])._tag === 'Some'
  },
  /** Does `latestStable` fall back on it? */
  fallback: (word) => lib.latestStable([v(`1.1-${word.replaceAll(' ', '-')}`)])._tag === 'Some',
  /** Does a prerelease with the word stay in its channel? */
  inChannel: (word) => lib.isInChannel(nightly)(v(`1.1-rc1-${word.replaceAll(' ', '-')}`)),
}

/** The questions that get a yes, and the words for which that is so. */
const TABLE = [
  ['suffix name inName out offered fallback inChannel', 'final, ga, release, rtm, lts'],
  ['name inName out offered fallback inChannel', 'jre'],
  ['inName out offered fallback inChannel', 'trial, demo'],
  ['out inChannel', 'early preview, unstable, experimental, nightly, canary, milestone'],
  ['inName out', 'ea, eap, draft, test, testing, edge, insider, insiders, candidate'],
  [
    'out',
    'release candidate, early access, early adopter, not final, not stable, test build, debug build, daily build, development version, insider release, unfinished, prototype',
  ],
  [
    '',
    'in progress, work in progress, in development, under development, not released, not yet released, not released yet, wip, unreleased, currently unreleased, as yet unreleased',
  ],
  [
    'inName',
    'under progress, development, upcoming, pending, tba, tbd, tbc, to be released, to be determined, to be announced, devel, develop',
  ],
  ['inChannel', 'next, dev, snapshot'],
]

const rows = TABLE.flatMap(([yes, words]) => words.split(', ').map((word) => [word, yes]))

test.each(rows)('%j gets a yes for: %s', (word, yes) =>
  expect(
    Object.keys(QUESTIONS)
      .filter((question) => QUESTIONS[question](word))
      .join(' '),
  ).toBe(yes),
)

/** The alternatives of a pattern, but not those within its groups. */
const alternativesOf = (source) => source.split(/\|(?![^(]*\))/)

test.each(Object.entries(lists))('the table has every word of %s', (_, source) =>
  expect(
    alternativesOf(source).filter(
      (one) => !rows.some(([word]) => new RegExp(`^(?:${one})$`).test(word)),
    ),
  ).toEqual([]),
)
