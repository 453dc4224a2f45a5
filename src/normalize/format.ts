import { withoutTrailingZeros } from '../support/list.js'
import { checkVersion, numbersOf, type Tag, type Version } from '../version/version.js'

/** The options of `format`. */
export interface FormatOptions {
  /**
   * `v1.2 topic RC5` is `1.2.0-Topic-rc5` in full (the default), `1.2.0` as a number, `1.2` in short,
   * `Topic-rc5` as a suffix, and `Topic` as a branch.
   */
  readonly style?: 'full' | 'number' | 'short' | 'suffix' | 'branch' | undefined
  /** What stands before the branch and each tag: `-` by default. */
  readonly separator?: string | undefined
  /** Lower by default. */
  readonly tagCase?: 'lower' | 'upper' | undefined
}

const WORD_START = /(?:^|[\s._:/[({=+*^!?-])\p{L}/gu

/** Most branches are commit hashes, in which no more than the first letter changes. */
const CHANGES_FURTHER_IN = /[^\dA-Za-z.-]|[.-][a-z]/

const formatBranch = (branch: string): string =>
  CHANGES_FURTHER_IN.test(branch)
    ? branch.replace(WORD_START, (start) => start.toUpperCase()).replace(/\s/g, '')
    : branch.charAt(0).toUpperCase() + branch.slice(1)

/** Most lists are empty, and `join` is slow even then. */
const dotted = (extra: ReadonlyArray<number>): string =>
  extra.length > 0 ? `.${extra.join('.')}` : ''

const formatTag = ({ name, number, extra }: Tag): string =>
  number === 1 && extra.length === 0 ? name : `${name}${number}${dotted(extra)}`

const formatTags = (tags: ReadonlyArray<Tag>, separator: string, isUpper: boolean): string => {
  let text = ''
  for (let i = 0; i < tags.length; i++) {
    const written = formatTag(tags[i] as Tag)
    text += separator + (isUpper ? written.toUpperCase() : written)
  }
  return text
}

/**
 * Writes a version in normalized form.
 *
 * @example format(version) // '1.2.0-CoolTopic-rc5' for v1.2 "cool topic" RC5
 */
export const format = (version: Version, options?: FormatOptions): string => {
  const { epoch, major, minor, patch, extra, branch, tags, metadata } = checkVersion(version)
  const separator = options?.separator ?? '-'
  const release = `${major}.${minor}.${patch}`
  if (options?.style === 'number') return release
  if (options?.style === 'short') return withoutTrailingZeros(numbersOf(version)).join('.') || '0'

  const name = branch._tag === 'Some' ? formatBranch(branch.value) : ''
  if (options?.style === 'branch') return name
  const suffix =
    (branch._tag === 'Some' ? separator + name : '') +
    formatTags(tags, separator, options?.tagCase === 'upper')
  if (options?.style === 'suffix') return suffix.slice(separator.length)

  return (
    (epoch > 0 ? `${epoch}!` : '') +
    release +
    dotted(extra) +
    suffix +
    (metadata._tag === 'Some' ? `+${metadata.value}` : '')
  )
}

/** Gives `format` with fixed options, for use in `pipe` and `map`. */
export const formatWith =
  (options: FormatOptions) =>
  (version: Version): string =>
    format(version, options)
