import type { Option } from 'fp-ts/lib/Option.js'
import { optional, unwrap } from '../../support/result.js'
import { numberKey } from '../core/key.js'
import { faultAfter, type Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A `Version` holds the parts of a version as dpkg reads it, such as `1:2.36-9+deb12u4`. */
export interface Version extends SchemeVersion<'Debian'> {
  /** The number before the colon, or 0 if there is none. */
  readonly epoch: number
  readonly upstream: string
  /** The Debian revision, which follows the last hyphen. */
  readonly revision: Option<string>
}

const MAX_EPOCH = 2 ** 31 - 1

// Each pattern matches the longest valid prefix of its part, which gives the position of any error.
const EPOCH = /^\+?\d+/
const UPSTREAM = /^\d[a-z\d.+~:-]*/i
const REVISION = /^[a-z\d.+~]+/i

/** version = [epoch ":"] upstream ["-" revision], split at the first colon and the last hyphen */
const read = (text: string): Parts<Version> | Fault => {
  const start = text.indexOf(':') + 1
  const hyphen = text.lastIndexOf('-')
  const epoch = start > 0 ? text.slice(0, start - 1) : '0'
  const upstream = text.slice(start, hyphen < start ? undefined : hyphen)
  const revision = hyphen < start ? undefined : text.slice(hyphen + 1)
  if (Number(epoch) > MAX_EPOCH)
    return { position: 0, advice: 'Keep the epoch below 2^31', _tag: 'NumberTooLarge' }
  return (
    faultAfter(EPOCH, epoch, 'Write only digits before the colon') ??
    faultAfter(
      UPSTREAM,
      upstream,
      'Start with a digit, then use letters, digits and ".+~-:"',
      start,
    ) ??
    faultAfter(
      REVISION,
      revision ?? '0',
      'Write a revision of letters, digits and ".+~"',
      hyphen + 1,
    ) ?? {
      epoch: Number(epoch),
      upstream,
      revision: optional(revision),
    }
  )
}

/**
 * The sort key for the end of a run of non-digits, or of a whole part. It sorts after a tilde and
 * before every other character, so `1.0~rc1 < 1.0 < 1.0a`.
 */
const END = '1'

const characterKey = (character: string): string => {
  if (character === '~') return '0'
  const sign = '+-.:'.indexOf(character)
  return sign < 0 ? (character < 'a' ? '2' : '3') + character.toLowerCase() : `${4 + sign}`
}

/**
 * The unit in which dpkg compares: a run of non-digits and then a run of digits, such as `+deb12`.
 * Either run may be empty, and an empty string matches once.
 */
const RUN = /(?:^|(?!$))(\D*)(\d*)/g

const partKey = (part: string): string =>
  part.replace(
    RUN,
    (_, text: string, digits: string) => text.replace(/./g, characterKey) + END + numberKey(digits),
  ) + END

export const grammar: Grammar<Version> = {
  name: 'Debian',
  read,
  keyOf: ({ epoch, upstream, revision }) =>
    numberKey(`${epoch}`) + partKey(upstream) + partKey(unwrap(revision) ?? ''),
}

/**
 * A tilde before a prerelease word, as in `1.0~rc1`. A tilde alone is not enough, because versions
 * with `~dfsg` or `~bpo12` are ordinary releases.
 */
const PRERELEASE =
  /~(?:(?:alpha|beta|rc|cr|pre|preview|prerelease|dev|devel|milestone|snapshot|nightly|ea|git|svn|hg|bzr|cvs)(?![a-z])|[abm]\d)/i

/** Tells whether the upstream part has no `~` before a word such as `rc` or `beta`. */
export const isStable = (version: Version): boolean =>
  !PRERELEASE.test(checked(grammar, version).upstream)
