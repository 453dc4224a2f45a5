import type { Option } from 'fp-ts/lib/Option.js'
import { emptyList, freezeList } from '../../support/list.js'
import { none, optional } from '../../support/result.js'
import { numberKey, textKey, withoutLeadingZeros } from '../core/key.js'
import type { Fault } from '../core/read.js'
import { checked, type Grammar, type Parts, type SchemeVersion } from '../core/version.js'

type Phase = 'a' | 'b' | 'rc'

/**
 * A `Version` holds the parts of a PEP 440 version, such as `1!2.0rc1.post2.dev3+ubuntu.1`. Its
 * numbers are strings of digits, because they have no size limit.
 */
export interface Version extends SchemeVersion<'PyPI'> {
  /** The number before the `!`, or `'0'` if there is none. */
  readonly epoch: string
  readonly release: ReadonlyArray<string>
  readonly pre: Option<{ readonly phase: Phase; readonly number: string }>
  readonly post: Option<string>
  readonly dev: Option<string>
  /** The parts after the plus sign, in lower case. */
  readonly local: ReadonlyArray<string>
}

const RELEASE = String.raw`v?(?:(\d+)!)?(\d+(?:\.\d+)*)`
const PRE = String.raw`(?:[._-]?(alpha|a|beta|b|preview|pre|c|rc)[._-]?(\d*))?`
const POST = String.raw`(?:-(\d+)|[._-]?(?:post|rev|r)[._-]?(\d*))?`
const DEV = String.raw`(?:[._-]?dev[._-]?(\d*))?`
const LOCAL = String.raw`(?:\+([a-z\d]+(?:[._-][a-z\d]+)*))?`

/** Matches the longest valid prefix, so the end of the match is the position of any error. */
const VERSION = new RegExp(`^${RELEASE}${PRE}${POST}${DEV}${LOCAL}`, 'i')

const phaseOf = (word: string): Phase => (/^a/i.test(word) ? 'a' : /^b/i.test(word) ? 'b' : 'rc')

/** Drops leading zeros. A missing number is 0, so `1.0rc` equals `1.0rc0`. */
const numberOf = (digits: string): string => withoutLeadingZeros(digits) || '0'

const optionalNumber = (digits: string | undefined): Option<string> =>
  digits === undefined ? none : optional(numberOf(digits))

/**
 * Splits the release numbers at the dots. It loops because `split` and `map` take twice as long.
 */
const releaseOf = (text: string): ReadonlyArray<string> => {
  const numbers: string[] = []
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf('.', start)
    numbers.push(numberOf(text.slice(start, end < 0 ? undefined : end)))
  }
  return freezeList(numbers)
}

const read = (text: string): Parts<Version> | Fault => {
  const match = VERSION.exec(text)
  if (match?.[0].length !== text.length)
    return { position: match?.[0].length ?? 0, advice: 'Write one like 1.2, 1.2rc1 or 1.2.post1' }
  const [, epoch = '', release = '', phase, pre = '', barePost, post, dev, local] = match
  return {
    epoch: numberOf(epoch),
    release: releaseOf(release),
    pre: optional(phase ? Object.freeze({ phase: phaseOf(phase), number: numberOf(pre) }) : null),
    post: optionalNumber(barePost ?? post),
    dev: optionalNumber(dev),
    local: local ? freezeList(local.toLowerCase().split(/[._-]/)) : emptyList,
  }
}

const releaseKey = (release: ReadonlyArray<string>): string => {
  let end = release.length
  while (release[end - 1] === '0') end--
  let key = ''
  for (let i = 0; i < end; i++) key += numberKey(release[i] ?? '')
  return `${key}0`
}

const PHASE_KEYS = { a: '1', b: '2', rc: '3' }

/**
 * The sort key of the prerelease part. Without such a part, `1.0.dev1` sorts before every alpha of
 * 1.0, while `1.0` and its post-releases sort after every release candidate.
 */
const preKey = ({ pre, post, dev }: Parts<Version>): string => {
  if (pre._tag === 'Some') return PHASE_KEYS[pre.value.phase] + numberKey(pre.value.number)
  return dev._tag === 'Some' && post._tag === 'None' ? '0' : '4'
}

/** The sort key of what PEP 440 calls the public version: everything before the `+`. */
export const publicKey = (parts: Parts<Version>): string => {
  const { epoch, release, post, dev } = parts
  const postKey = post._tag === 'Some' ? numberKey(post.value) : '0'
  const devKey = dev._tag === 'Some' ? `0${numberKey(dev.value)}` : '1'
  return numberKey(epoch) + releaseKey(release) + preKey(parts) + postKey + devKey
}

/** The sort key of one segment of the local part after the `+`. A word sorts before a number. */
const localKey = (part: string): string => (/\D/.test(part) ? `1${textKey(part)}` : numberKey(part))

const write = ({ epoch, release, pre, post, dev, local }: Version): string =>
  (epoch === '0' ? '' : `${epoch}!`) +
  release.join('.') +
  (pre._tag === 'Some' ? pre.value.phase + pre.value.number : '') +
  (post._tag === 'Some' ? `.post${post.value}` : '') +
  (dev._tag === 'Some' ? `.dev${dev.value}` : '') +
  (local.length > 0
    ? `+${local.map((part) => (/\D/.test(part) ? part : numberOf(part))).join('.')}`
    : '')

export const grammar: Grammar<Version> = {
  name: 'PyPI',
  read,
  write,
  keyOf: (parts) => parts.local.reduce((key, part) => key + localKey(part), publicKey(parts)),
}

/** Tells whether a version has neither a prerelease part nor a dev part. */
export const isStable = (version: Version): boolean =>
  checked(grammar, version).pre._tag === 'None' && version.dev._tag === 'None'
