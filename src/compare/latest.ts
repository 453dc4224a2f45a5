import type { Option } from 'fp-ts/lib/Option.js'
import { isFinal } from '../suffix/final.js'
import { isStable } from '../version/accessors.js'
import { checkVersions, type Version } from '../version/version.js'
import { max } from './sort.js'

/**
 * The first of these tests that any version passes decides what is stable. Where all versions have a
 * suffix, it names a variant, so the stable ones stand in for the final ones.
 */
export const STABLE_TESTS: ReadonlyArray<(version: Version) => boolean> = [isFinal, isStable]

const finalOrStable = (versions: ReadonlyArray<Version>): ReadonlyArray<Version> =>
  checkVersions(versions).filter(STABLE_TESTS.find((test) => versions.some(test)) ?? isStable)

/**
 * Gives the latest version for which `isFinal` holds, or the latest stable one if none is final.
 *
 * @example latestStable(versions) // Some: 1.0.0 of 1.0.0, 1.1.0-0 and 2.0.0-rc1
 */
export const latestStable = (versions: ReadonlyArray<Version>): Option<Version> =>
  max(finalOrStable(versions))
