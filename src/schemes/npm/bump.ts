import type { Either } from 'fp-ts/lib/Either.js'
import { refuse, tooLarge, type BumpError } from '../../bump/errors.js'
import { quote } from '../../support/text.js'
import { isSemverText } from '../../version/semver.js'
import { checkVersion } from '../../version/version.js'
import { parse, type Version } from './version.js'

const KINDS = [
  'major',
  'minor',
  'patch',
  'premajor',
  'preminor',
  'prepatch',
  'prerelease',
  'release',
] as const

/** A `BumpKind` names a step that npm's `bump` can take, like a release type of `semver.inc`. */
export type BumpKind = (typeof KINDS)[number]

/**
 * The three numbers of the next version. A prerelease keeps its numbers if those below the bumped
 * one are 0 already: `minor` takes `1.2.0-rc.1` to `1.2.0`. `premajor`, `preminor` and `prepatch`
 * always raise a number, so `preminor` takes it to `1.3.0`.
 */
const nextNumbers = ({ major, minor, patch, suffix }: Version, kind: BumpKind): string => {
  const mayStay = suffix !== '' && (kind === 'prerelease' || !kind.startsWith('pre'))
  if (kind.endsWith('major')) return `${mayStay && minor + patch === 0 ? major : major + 1}.0.0`
  if (kind.endsWith('minor')) return `${major}.${mayStay && patch === 0 ? minor : minor + 1}.0`
  return `${major}.${minor}.${mayStay ? patch : patch + 1}`
}

const isCounter = (word: string): boolean =>
  /^\d+$/.test(word) && Number(word) < Number.MAX_SAFE_INTEGER

/**
 * The next prerelease part. Its last number goes up (`beta.1` to `beta.2`), or `.0` is added if it
 * has none. If an `identifier` is given and the result does not start with it and a number, the
 * count restarts: `beta.1` with the identifier `rc` becomes `rc.0`.
 */
const nextPrerelease = (suffix: string, identifier: string): string => {
  const words = suffix ? suffix.split('.') : []
  const last = words.map(isCounter).lastIndexOf(true)
  if (last < 0) words.push('0')
  else words[last] = `${Number(words[last]) + 1}`
  const counted = words.join('.')
  if (!identifier) return counted
  const follower = words[identifier.split('.').length]
  const goesOn = counted.startsWith(`${identifier}.`) && !Number.isNaN(Number(follower))
  return goesOn ? counted : `${identifier}.0`
}

/**
 * Gives the next version, as `semver.inc` does. `identifier` names the prerelease, for the kinds
 * that start with `pre`.
 *
 * @example bump('preminor', 'beta')(version) // Right: 1.3.0-beta.0 for 1.2.3
 */
export const bump =
  (kind: BumpKind, identifier = '') =>
  (version: Version): Either<BumpError, Version> => {
    const { suffix } = checkVersion(version)
    if (!KINDS.includes(kind))
      return refuse('UnknownPart', version, `${quote(`${kind}`)} is not one of ${KINDS.join(', ')}`)
    if (kind === 'release' && suffix === '')
      return refuse('NoTag', version, 'it is a release already. Bump a number')

    let text = nextNumbers(version, kind)
    if (kind.startsWith('pre')) {
      if (identifier && (identifier.includes('+') || !isSemverText(`0.0.0-${identifier}`)))
        return refuse('UnknownTag', version, `${quote(identifier)} is not an identifier like beta`)
      text += `-${nextPrerelease(kind === 'prerelease' ? suffix : '', identifier)}`
    }
    const next = parse(text)
    return next._tag === 'Right' ? next : tooLarge(version)
  }
