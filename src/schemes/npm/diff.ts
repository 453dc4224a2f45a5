import type { Option } from 'fp-ts/lib/Option.js'
import { none, optional } from '../../support/result.js'
import type { BumpKind } from './bump.js'
import { compare } from './order.js'
import { isStable, type Version } from './version.js'

const LEVELS = ['major', 'minor', 'patch'] as const

/** The kind of release that a prerelease with these numbers leads to: `minor` for `1.2.0-rc.1`. */
const kindOfOwnRelease = ({ minor, patch }: Version): (typeof LEVELS)[number] => {
  if (patch > 0) return 'patch'
  return minor > 0 ? 'minor' : 'major'
}

/**
 * Gives the kind of release between two versions, as `semver.diff` does, or none if they are equal.
 *
 * @example diff(a, b) // Some: 'preminor' for 1.2.3 and 1.3.0-rc.1
 */
export const diff = (a: Version, b: Version): Option<Exclude<BumpKind, 'release'>> => {
  const order = compare(a, b)
  if (order === 0) return none
  const [earlier, later] = order < 0 ? [a, b] : [b, a]
  const level = LEVELS.find((part) => a[part] !== b[part])
  if (!isStable(later)) return optional(level ? (`pre${level}` as const) : 'prerelease')
  // As in `semver.diff`, the step from a prerelease of a major version to any later release is
  // `major`, even from `2.0.0-rc.1` to `2.1.3`.
  const own = kindOfOwnRelease(earlier)
  return optional(!isStable(earlier) && own === 'major' ? own : (level ?? own))
}
