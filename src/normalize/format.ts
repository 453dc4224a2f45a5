import { withoutTrailingZeros } from '../support/list.js'
import { checkVersion, numbersOf, type Tag, type Version } from '../version/version.js'

export interface FormatOptions {
  /** `v1.2 RC5` is `1.2.0-rc5` in full (the default), `1.2.0` as a number, and `1.2` in short. */
  readonly style?: 'full' | 'number' | 'short' | undefined
  /** What stands before the branch and each tag: `-` by default. */
  readonly separator?: string | undefined
  /** Lower by default. */
  readonly tagCase?: 'lower' | 'upper' | undefined
}

const WORD_START = /(?:^|[\s._:/[({=+*^!?-])\p{L}/gu

const formatBranch = (branch: string): string =>
  branch.replace(WORD_START, (start) => start.toUpperCase()).replace(/\s/g, '')

/** Most lists are empty, and `join` is slow even then. */
const dotted = (extra: ReadonlyArray<number>): string =>
  extra.length > 0 ? `.${extra.join('.')}` : ''

const formatTag = ({ name, number, extra }: Tag): string =>
  number === 1 && extra.length === 0 ? name : `${name}${number}${dotted(extra)}`

/**
 * Writes a version in normalized form.
 *
 * @example format(version) // '1.2.0-CoolTopic-rc5' for v1.2 "cool topic" RC5
 */
export const format = (version: Version, options?: FormatOptions): string => {
  const { epoch, major, minor, patch, extra, branch, tags, metadata } = checkVersion(version)
  const separator = options?.separator ?? '-'
  let text = `${major}.${minor}.${patch}`
  if (options?.style === 'number') return text
  if (options?.style === 'short') return withoutTrailingZeros(numbersOf(version)).join('.') || '0'

  text = (epoch > 0 ? `${epoch}!` : '') + text + dotted(extra)
  if (branch._tag === 'Some') text += separator + formatBranch(branch.value)
  for (let i = 0, tag; i < tags.length && (tag = tags[i]); i++)
    text +=
      separator + (options?.tagCase === 'upper' ? formatTag(tag).toUpperCase() : formatTag(tag))
  return metadata._tag === 'Some' ? `${text}+${metadata.value}` : text
}

/** `format` with fixed options, for `pipe` and `map`. */
export const formatWith =
  (options: FormatOptions) =>
  (version: Version): string =>
    format(version, options)
