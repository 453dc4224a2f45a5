import type { Option } from 'fp-ts/lib/Option.js'
import { isFinal } from '../suffix/final.js'
import { readSuffix } from '../suffix/suffix.js'
import { isStable } from '../version/accessors.js'
import { checkVersions, type Version } from '../version/version.js'
import { max } from './sort.js'

const mayBeFinished = (version: Version): boolean =>
  isStable(version) && readSuffix(version).kind !== 'unfinished'

/**
 * The first of these tests that any version passes decides what is stable. Where all versions have a
 * suffix, it names a variant, so the stable ones stand in for the final ones, unless they are unfinished.
 */
export const STABLE_TESTS: ReadonlyArray<(version: Version) => boolean> = [isFinal, mayBeFinished]

const finalOrStable = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  checkVersions(versions).filter(STABLE_TESTS.find((test) => versions.some(test)) ?? isFinal)

/**
 * Gives the latest version for which `isFinal` holds, or the latest stable one if none is final. It
 * never gives one whose suffix marks unfinished work, as `-test` does.
 *
 * @example latestStable(versions) // Some: 1.0.0 of 1.0.0, 1.1.0-0 and 2.0.0-rc1
 */
export const latestStable = (versions: ReadonlyArray<Version>): Option<Version> =>
  max(finalOrStable(versions))
