import type { Option } from 'fp-ts/lib/Option.js'
import { isFinal } from '../suffix/final.js'
import { readSuffix } from '../suffix/suffix.js'
import { isStable } from '../version/accessors.js'
import { checkVersions, type Version } from '../version/version.js'
import { max } from './sort.js'

const mayBeFinished = (version: Version): boolean =>
  isStable(version) && readSuffix(version).kind !== 'unfinished'

/**
 * The tests for the candidates of `latestStable`, the strictest first. The first test that any
 * version of a list passes is used for the whole list. The second test serves projects whose every
 * release has a suffix, such as `32.1-jre`, so that none of them is final.
 */
export const STABLE_TESTS: ReadonlyArray<(version: Version) => boolean> = [isFinal, mayBeFinished]

const finalOrStable = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  checkVersions(versions).filter(STABLE_TESTS.find((test) => versions.some(test)) ?? isFinal)

/**
 * Gives the highest version for which `isFinal` holds, in the order of `compareBuild`. If no
 * version is final, it gives the highest version for which `isStable` holds and whose suffix does
 * not mark unfinished work, as `-test` does. That fallback may have any other unknown suffix, as
 * `32.1-jre` and `1.1.0-0` do. If no version qualifies for the fallback either, the result is
 * `None`.
 *
 * @example latestStable(versions) // Some: 1.0.0 of 1.0.0, 1.1.0-0 and 2.0.0-rc1
 */
export const latestStable = (versions: ReadonlyArray<Version>): Option<Version> =>
  max(finalOrStable(versions))
