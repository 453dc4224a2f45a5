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

const formatBranch = (branch: string): string =>
  branch
    .replace(/(?:^|[\s._:/[({=+*^!?-])\p{L}/gu, (start) => start.toUpperCase())
    .replace(/\s/g, '')

const formatTag = ({ name, number, extra }: Tag): string =>
  number === 1 && extra.length === 0 ? name : name + [number, ...extra].join('.')

/**
 * Writes a version in normalized form.
 *
 * @example format(version) // '1.2.0-CoolTopic-rc5' for v1.2 "cool topic" RC5
 */
export const format = (version: Version, options?: FormatOptions): string => {
  const { style, separator = '-', tagCase } = options ?? {}
  const numbers = numbersOf(checkVersion(version))
  if (style === 'number') return numbers.slice(0, 3).join('.')
  if (style === 'short') return withoutTrailingZeros(numbers).join('.') || '0'

  const { epoch, branch, tags, metadata } = version
  let text = (epoch > 0 ? `${epoch}!` : '') + numbers.join('.')
  if (branch._tag === 'Some') text += separator + formatBranch(branch.value)
  for (const tag of tags.map(formatTag))
    text += separator + (tagCase === 'upper' ? tag.toUpperCase() : tag)
  return metadata._tag === 'Some' ? `${text}+${metadata.value}` : text
}

/** `format` with fixed options, for `pipe` and `map`. */
export const formatWith =
  (options: FormatOptions) =>
  (version: Version): string =>
    format(version, options)
