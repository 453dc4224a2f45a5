import type { Option } from 'fp-ts/lib/Option.js'
import { RPM_ARCHITECTURE } from '../../parse/extract/rpm-architecture.js'
import { optional } from '../../support/result.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A `Version` holds the parts of a version as librpm reads it, such as `2:1.0~rc1-3.el9`. */
export interface Version extends SchemeVersion<'RPM'> {
  /** The number before the colon, or `'0'` if there is none. It is a string, as it has no limit. */
  readonly epoch: string
  readonly version: string
  /** The package's release, which follows the last hyphen. */
  readonly release: Option<string>
}

const EPOCH = /^(\d*):/

/**
 * Whether a text is a whole package name, such as `foo-2.0-1.x86_64`. It must have the form
 * `name-version-release`, and either start with a letter or end in an architecture.
 */
const isPackageName = (text: string): boolean => {
  const parts = text.split('-')
  const hasName = /^(?:\d+:)?[a-z]/i.test(text) || RPM_ARCHITECTURE.test(text)
  return parts.length > 2 && hasName && /^\d/.test(parts.at(-2) ?? '')
}

/**
 * [epoch ":"] version ["-" release]
 *
 * Any text fits this grammar, so only a whole package name is refused.
 */
const read = (text: string): Parts<Version> | Fault => {
  if (isPackageName(text))
    return { position: 0, advice: 'It is a whole package name. Extract its version first' }
  const [written = '', digits = ''] = EPOCH.exec(text) ?? []
  const hyphen = text.lastIndexOf('-')
  return {
    epoch: withoutLeadingZeros(digits) || '0',
    version: text.slice(written.length, hyphen < 0 ? undefined : hyphen),
    release: optional(hyphen < 0 ? undefined : text.slice(hyphen + 1)),
  }
}

/**
 * The tokens that RPM compares. All other characters only separate tokens, so `1.0` equals `1_0`.
 */
const TOKEN = /\d+|[a-z]+|[~^]/gi

/**
 * The sort key of a token. The order is `~`, the end of the part, `^`, letters, and then digits.
 */
const tokenKey = (token: string): string => {
  if (token === '~') return '0'
  if (token === '^') return '2'
  return token < 'A' ? numberKey(token) : `3${textKey(token)}`
}

const partKey = (part: string): string => `${(part.match(TOKEN) ?? []).map(tokenKey).join('')}1`

/**
 * The sort key of the epoch and the version, without the release. The release's key is appended to
 * it, so `1.0-1` sorts after `1.0`.
 */
export const baseKey = ({ epoch, version }: Parts<Version>): string =>
  numberKey(epoch) + partKey(version)

export const grammar: Grammar<Version> = {
  name: 'RPM',
  read,
  keyOf: (parts) =>
    baseKey(parts) + (parts.release._tag === 'Some' ? partKey(parts.release.value) : ''),
}

/** Tells whether the version part has no `~`. */
export const isStable = (version: Version): boolean =>
  !checked(grammar, version).version.includes('~')
