// A new heading is a copy of an old one with its versions replaced. That can go wrong: replacing
// only the `3.7` of `FROM 3.7b` with `3.7c` gives `FROM 3.7cb`, which names a version that never
// existed.
import { quote } from '../../../support/text.js'
import { findDate } from '../../heading/dates.js'
import { MAX_HEADING_LENGTH, readInline } from '../../heading/inline.js'
import type { Release } from '../../records/changelog.js'
import { replaceLinks } from '../links/heading-links.js'
import { names } from '../links/mentions.js'

/** Dotted numbers with any suffix and build metadata: `3.7c` or `1.0-rc.1+5`. */
const VERSION = /(?<![\d.])\d+\.\d[a-z\d]*(?:[-.+~][a-z\d]+)*/gi

const hasVersion = (text: string, wanted: string): boolean => {
  for (const [found] of text.matchAll(VERSION)) if (found === wanted) return true
  return false
}

/**
 * Gives the reason for a refusal if the new heading shows a version that does not exist. A version
 * exists if it is that of the new release, or if it occurs in the `old` text of the changelog.
 */
export const inventsVersion = (heading: string, cut: Release, old: string): string | undefined => {
  const withoutUrls = replaceLinks(heading.slice(0, MAX_HEADING_LENGTH), ({ text }) => text)
  const { text } = readInline(withoutUrls, new Map())
  const own: ReadonlyArray<string> = cut.version.original.match(VERSION) ?? []
  const invented = text
    .replace(findDate(text)?.text ?? '', ' ')
    .match(VERSION)
    ?.find((one) => !own.includes(one) && !names(one, cut.version) && !hasVersion(old, one))
  return invented && `its heading would name the version ${quote(invented)}, which does not exist`
}
