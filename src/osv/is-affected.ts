import type { Either } from 'fp-ts/lib/Either.js'
import { schemeFor, type AnyScheme } from '../schemes/look-up.js'
import { mapRight, right, unwrap } from '../support/result.js'
import { quote } from '../support/text.js'
import { decodeEntry, type Entry, type WrittenRange } from './entry.js'
import { unknown, type OsvError } from './errors.js'
import { keyOf, placeOf, type Place } from './order.js'
import { readRange } from './range.js'

type Verdict = Either<OsvError, boolean>

/** Something that can show a version to be affected: the list of versions, or a range. */
interface Test {
  readonly scheme: AnyScheme
  readonly holds: (place: Place) => boolean
}

const schemeNamed = (ecosystem: string | undefined): Either<OsvError, AnyScheme> => {
  const scheme = unwrap(schemeFor(ecosystem))
  if (scheme) return right(scheme)
  const cause =
    ecosystem === undefined
      ? 'The entry names no ecosystem'
      : `The ecosystem ${quote(ecosystem)} has no scheme`
  return unknown(
    'UnknownEcosystem',
    `${cause}, so its versions cannot be compared. Check this advisory by hand.`,
  )
}

const rangeTest = (
  { type, events }: WrittenRange,
  { ecosystem }: Entry,
): Either<OsvError, Test> => {
  const scheme = schemeNamed(type === 'SEMVER' ? 'semver' : ecosystem)
  if (scheme._tag === 'Left') return scheme
  return mapRight(readRange(scheme.right, events), (holds) => ({ scheme: scheme.right, holds }))
}

/**
 * Finds a listed version in another spelling. One that the scheme cannot read is passed over, as no
 * version that it can read is equal to it. An ecosystem without a scheme may show by its ranges that
 * it uses SemVer.
 */
const listTest = ({ ecosystem, versions, ranges }: Entry): Either<OsvError, Test> => {
  const own = schemeNamed(ecosystem)
  const usesSemver = ranges.some((range) => range._tag === 'Right' && range.right.type === 'SEMVER')
  return mapRight(own._tag === 'Left' && usesSemver ? schemeNamed('semver') : own, (scheme) => {
    const keys = new Set<string>()
    for (const text of versions) {
      const key = keyOf(scheme, text)
      if (key._tag === 'Right') keys.add(key.right)
    }
    return { scheme, holds: ({ key, bareKey = key }) => keys.has(key) || keys.has(bareKey) }
  })
}

const testsOf = (entry: Entry): Array<Either<OsvError, Test>> => {
  const tests = entry.ranges.map((range) =>
    range._tag === 'Left' ? range : rangeTest(range.right, entry),
  )
  if (entry.versions.length > 0) tests.push(listTest(entry))
  const message =
    'The entry has no versions and no range of versions, and commits cannot be compared. Check it by hand, and that it is an element of the "affected" list.'
  return tests.length > 0 ? tests : [unknown('NoVersions', message)]
}

/** Any test can say yes. It takes all of them to say no. */
const judge = (tests: ReadonlyArray<Either<OsvError, Test>>, version: string): Verdict => {
  const places = new Map<AnyScheme, Either<OsvError, Place>>()
  const run = ({ scheme, holds }: Test): Verdict => {
    const place = places.get(scheme) ?? placeOf(scheme, version)
    places.set(scheme, place)
    return mapRight(place, holds)
  }
  let doubt: Verdict | undefined
  for (const test of tests) {
    const verdict = test._tag === 'Left' ? test : run(test.right)
    if (verdict._tag === 'Left') doubt ??= verdict
    else if (verdict.right) return verdict
  }
  return doubt ?? right(false)
}

/**
 * Tells whether a version is affected by one element of the `affected` list of an OSV record. It gives
 * `false` only if it could read everything that might make it `true`, and otherwise a `Left`. The entry
 * is decoded once, so keep the function that it gives to test many versions.
 *
 * @example isAffected(record.affected[0])('1.2.3') // Right: true
 */
export const isAffected = (entry: unknown): ((version: unknown) => Either<OsvError, boolean>) => {
  const decoded = decodeEntry(entry)
  if (decoded._tag === 'Left') return () => decoded
  const listed = new Set(decoded.right.versions)
  const tests = testsOf(decoded.right)
  return (version) => {
    if (typeof version === 'string')
      return listed.has(version) ? right(true) : judge(tests, version)
    return unknown('UnreadableVersion', 'The version must be a text, such as "1.2.3".')
  }
}
