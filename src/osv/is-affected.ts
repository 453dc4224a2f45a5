import type { Either } from 'fp-ts/lib/Either.js'
import { decodeEntry } from './entry.js'
import type { OsvError } from './errors.js'
import { judge, rangesOf, testsOf } from './judge.js'

/**
 * Tells whether a version is affected by `entry`, which is one element of the `affected` list of an
 * OSV record. The answer is `false` only if everything that might make it `true` could be read. If
 * the answer is not known, the result is a `Left`. The entry is decoded once, so keep the returned
 * function to test many versions.
 *
 * @example isAffected(record.affected[0])('1.2.3') // Right: true
 */
export const isAffected = (entry: unknown): ((version: unknown) => Either<OsvError, boolean>) => {
  const decoded = decodeEntry(entry)
  if (decoded._tag === 'Left') return () => decoded
  const tests = testsOf(decoded.right, rangesOf(decoded.right))
  return (version) => judge(tests, version)
}
