// A new heading is a copy of an old one with its versions replaced. If only a part of a version was
// replaced, as in `FROM 3.7cb TO 3.8`, the copy names a version that never existed.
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
 * Describes the harm if the new heading shows a version that is neither that of the new release
 * `cut` nor anywhere in the `old` text. Returns `undefined` otherwise.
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
