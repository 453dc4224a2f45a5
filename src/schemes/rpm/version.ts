import type { Option } from 'fp-ts/lib/Option.js'
import { RPM_ARCHITECTURE } from '../../parse/extract/rpm-architecture.js'
import { optional } from '../../support/result.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

/** A version as librpm reads it: `2:1.0~rc1-3.el9`. */
export interface Version extends SchemeVersion<'RPM'> {
  /** Digits, as it has no limit. `'0'` unless written. */
  readonly epoch: string
  readonly version: string
  /** What follows the last hyphen. */
  readonly release: Option<string>
}

/** [epoch ":"] version ["-" release]. Any text fits, except a package's name. */
const EPOCH = /^(\d*):/

/** `name-version-release`, where a name has a letter first, or an architecture ends the text. */
const isPackageName = (text: string): boolean => {
  const parts = text.split('-')
  const hasName = /^(?:\d+:)?[a-z]/i.test(text) || RPM_ARCHITECTURE.test(text)
  return parts.length > 2 && hasName && /^\d/.test(parts.at(-2) ?? '')
}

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

/** Every other character only separates. */
const TOKEN = /\d+|[a-z]+|[~^]/gi

/** `~` < the end of the part < `^` < letters < digits */
const tokenKey = (token: string): string => {
  if (token === '~') return '0'
  if (token === '^') return '2'
  return token < 'A' ? numberKey(token) : `3${textKey(token)}`
}

const partKey = (part: string): string => `${(part.match(TOKEN) ?? []).map(tokenKey).join('')}1`

/** The key of the epoch and the version. Any release makes it longer, and so later. */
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
