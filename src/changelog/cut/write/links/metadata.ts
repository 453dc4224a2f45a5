// Git tags often spell build metadata differently from headings: `1.0+6` may be tagged `v1.0`,
// `v1.0-6` or, in a URL, `v1.0%2B6`. The existing links show which spelling a project uses.
import type { Version } from '../../../../version/version.js'
import { splitUrl, type History, type Linked } from '../../links/history.js'
import { mentionsIn, names } from '../../links/mentions.js'

/** The ways in which a git tag in a URL may spell the `+` before build metadata. */
const SIGNS = ['+', '%2B', '-', '_', '.']

/**
 * The version with `sign` in place of its `+`, or without its build metadata if `sign` is
 * `undefined`. Only the `original` text changes.
 */
const taggedWith = (sign: string | undefined, version: Version): Version => {
  if (version.metadata._tag === 'None') return version
  const plus = version.original.indexOf('+')
  const rest = sign === undefined ? '' : sign + version.original.slice(plus + 1)
  return Object.freeze({ ...version, original: version.original.slice(0, plus) + rest }) as Version
}

/**
 * The history with each version spelled as in its git tag. The newest link that shows how build
 * metadata is spelled decides for all versions.
 */
export const asTagged = (history: History): History => {
  const { version, previous, earlier, unreleasedUrl, registry } = history
  const isIn = (url: string, tag: Version): boolean =>
    mentionsIn(splitUrl(url, [tag], registry)).some((mention) => names(mention, tag))

  const shown = earlier
    .filter((release) => release.version.metadata._tag === 'Some')
    .flatMap((release) => {
      const url = release.url ?? unreleasedUrl ?? ''
      return [...SIGNS, undefined].filter((sign) => isIn(url, taggedWith(sign, release.version)))
    })
  if (shown.length === 0) return history

  const tagged = (release: Linked): Linked => ({
    ...release,
    version: taggedWith(shown[0], release.version),
  })
  const all = earlier.map(tagged)
  const same = all[earlier.findIndex((release) => release.version === previous?.version)]
  return {
    ...history,
    version: taggedWith(shown[0], version),
    previous: same ?? (previous && tagged(previous)),
    earlier: all,
  }
}
