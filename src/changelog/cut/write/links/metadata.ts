// Tags often write build metadata otherwise than headings do: `1.0+6` may be tagged `v1.0`,
// `v1.0-6` or, in a URL, `v1.0%2B6`. The links of the file show which.
import type { Version } from '../../../../version/version.js'
import { splitUrl, type History, type Linked } from '../../links/history.js'
import { mentionsIn, names } from '../../links/mentions.js'

/** What may stand for the plus sign. */
const SIGNS = ['+', '%2B', '-', '_', '.']

/** The version as a tag writes it with that sign, or without its metadata if there is no sign. */
const taggedWith = (sign: string | undefined, version: Version): Version => {
  if (version.metadata._tag === 'None') return version
  const plus = version.original.indexOf('+')
  const rest = sign === undefined ? '' : sign + version.original.slice(plus + 1)
  return Object.freeze({ ...version, original: version.original.slice(0, plus) + rest }) as Version
}

/** The history with each version as its tag has it. The newest link that shows the way decides. */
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
