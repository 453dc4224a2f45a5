// Writes a version for display. A "tag" is a word of the suffix that the registry knows, such as
// `rc`. The "branch" is all the other words of the suffix.
import { withoutTrailingZeros } from '../support/list.js'
import { checkVersion, numbersOf, type Tag, type Version } from '../version/version.js'

/** The options of `format`. */
export interface FormatOptions {
  /**
   * The style selects which parts are written. The default is `'full'`. For `v1.2 topic RC5`,
   * `'full'` gives `1.2.0-Topic-rc5`, `'number'` gives `1.2.0`, `'short'` gives `1.2`, `'suffix'`
   * gives `Topic-rc5`, and `'branch'` gives `Topic`.
   */
  readonly style?: 'full' | 'number' | 'short' | 'suffix' | 'branch' | undefined
  /** The separator is written before the branch and before each tag. The default is `-`. */
  readonly separator?: string | undefined
  /** Tags are written in this letter case, as `rc5` or `RC5`. The default is `'lower'`. */
  readonly tagCase?: 'lower' | 'upper' | undefined
}

const WORD_START = /(?:^|[\s._:/[({=+*^!?-])\p{L}/gu

/**
 * Matches a branch in which formatting may change more than the first letter. Most branches are
 * commit hashes, which do not match and so skip the slower replacements.
 */
const CHANGES_FURTHER_IN = /[^\dA-Za-z.-]|[.-][a-z]/

/** Capitalizes each word and removes the spaces: `cool topic` becomes `CoolTopic`. */
const formatBranch = (branch: string): string =>
  CHANGES_FURTHER_IN.test(branch)
    ? branch.replace(WORD_START, (start) => start.toUpperCase()).replace(/\s/g, '')
    : branch.charAt(0).toUpperCase() + branch.slice(1)

/** Writes `[4, 5]` as `.4.5`. Most lists are empty, and skip `join`, which is slow even then. */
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
 * Writes a version in a tidy form for display. By default, that is at least three numbers, the
 * branch (the unknown words) capitalized, the tags in lower case, and any build metadata. A tag
 * keeps its spelling, so equal versions can give different texts: `1.0.0-b2` and `1.0.0-beta2`.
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
