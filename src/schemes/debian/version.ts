import type { Option } from 'fp-ts/lib/Option.js'
import { optional, unwrap } from '../../support/result.js'
import { numberKey } from '../core/key.js'
import { faultAfter, type Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A version as dpkg reads it: `1:2.36-9+deb12u4`. */
export interface Version extends SchemeVersion<'Debian'> {
  /** 0 unless written. */
  readonly epoch: number
  readonly upstream: string
  /** What follows the last hyphen. */
  readonly revision: Option<string>
}

const MAX_EPOCH = 2 ** 31 - 1

// Each matches as much of its part as is valid.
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

/** Above a tilde, and below any other character. */
const END = '1'

const characterKey = (character: string): string => {
  if (character === '~') return '0'
  const sign = '+-.:'.indexOf(character)
  return sign < 0 ? (character < 'a' ? '2' : '3') + character.toLowerCase() : `${4 + sign}`
}

/** Text and then digits. Either may be missing, and an empty part is one such run. */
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

/** A tilde alone does not mark a prerelease: `~dfsg` and `~bpo12` are ordinary releases. */
const PRERELEASE =
  /~(?:(?:alpha|beta|rc|cr|pre|preview|prerelease|dev|devel|milestone|snapshot|nightly|ea|git|svn|hg|bzr|cvs)(?![a-z])|[abm]\d)/i

/** Tells whether the upstream part has no `~` before a word such as `rc` or `beta`. */
export const isStable = (version: Version): boolean =>
  !PRERELEASE.test(checked(grammar, version).upstream)
