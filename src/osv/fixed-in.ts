import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { order as byKey } from '../compare/steps.js'
import { groupBy } from '../support/list.js'
import { mapRight, none, optional, right } from '../support/result.js'
import { decodeEntry } from './entry.js'
import { unknown, type OsvError } from './errors.js'
import { judge, rangesOf, testsOf } from './judge.js'
import type { Order } from './place.js'
import type { Named, Range } from './range.js'
import { AFTER_ALL } from './spans.js'

/**
 * Gives the `fixed` versions that are above `version`, the lowest first. If the ranges use
 * different orders (`SEMVER` and `ECOSYSTEM`), all fixes are sorted by the first order that has a
 * fix.
 */
const fixesAbove = (ranges: ReadonlyArray<Range>, version: string): Either<OsvError, Named[]> => {
  let main: Order | undefined
  const found: Named[] = []
  for (const group of groupBy(ranges, ({ order }) => order.name).values()) {
    const order = group[0]?.order
    const fixes = group.flatMap((range) => range.fixes)
    if (!order || fixes.length === 0) continue
    const own = order.placeOf(version)
    if (own._tag === 'Left') return unknown('UnreadableVersion', own.left.message)
    main ??= order
    for (const fix of fixes) {
      if (fix.key <= (own.right.among?.from ?? own.right.key)) continue
      const place = order === main ? right(fix) : main.placeOf(fix.filled)
      found.push({ ...fix, key: place._tag === 'Right' ? place.right.key : AFTER_ALL })
    }
  }
  return right(found.sort((a, b) => byKey(a.key, b.key)))
}

/**
 * Gives the version to upgrade to: the lowest `fixed` version that is above the given version and
 * is not affected itself. `entry` is one element of the `affected` list of an OSV record. The
 * result is `None` if the given version is not affected or has no fix, and a `Left` if the answer
 * is not known.
 *
 * @example fixedIn(record.affected[0])('1.2.3') // Right: Some: '1.4.2'
 */
export const fixedIn = (
  entry: unknown,
): ((version: unknown) => Either<OsvError, Option<string>>) => {
  const decoded = decodeEntry(entry)
  if (decoded._tag === 'Left') return () => decoded
  const ranges = rangesOf(decoded.right)
  const tests = testsOf(decoded.right, ranges)
  const read = ranges.flatMap((range) => (range._tag === 'Right' ? range.right : []))
  const unread = ranges.find((range) => range._tag === 'Left')

  return (version) => {
    const verdict = judge(tests, version)
    if (verdict._tag === 'Left' || !verdict.right) return mapRight(verdict, () => none)
    // A range that could not be read may name a lower fix, or may affect the fix found below.
    if (unread) return unread
    const fixes = fixesAbove(read, String(version))
    if (fixes._tag === 'Left') return fixes
    for (const { text, filled } of fixes.right) {
      const ofFix = judge(tests, filled)
      if (ofFix._tag === 'Left' || !ofFix.right) return mapRight(ofFix, () => optional(text))
    }
    return right(none)
  }
}
