// A release that the reader takes for published may still be the caller's entry, if nothing but a
// missing date or words in another language say that it is not out.
import { readVersion } from '../../../parse/parse.js'
import type { Registry } from '../../../registry/registry.js'
import { unwrap } from '../../../support/result.js'
import type { Heading } from '../../heading/heading.js'
import { wordsOf } from '../../heading/vocabulary.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { compareReleases } from '../../records/lineage.js'
import { packageKey } from '../../records/names.js'
import { isDated } from './pending.js'

const isItsVersion = (text: string, { version }: Release, registry: Registry): boolean => {
  const named = readVersion(text, registry)
  return named._tag === 'Right' && compareReleases(named.right, version) === 0
}

/** Whether the text is all of the release's version or all of its label, with or without the rest of its heading. */
export const namesWholly = (
  text: string,
  release: Release,
  { title }: Heading,
  registry: Registry,
): boolean => {
  const words = wordsOf(text)
  const label = unwrap(release.label)?.toLowerCase()
  const withName = `${packageKey(release)} ${release.version.original}`
  return (
    isItsVersion(text, release, registry) ||
    [label, title.toLowerCase()].includes(text) ||
    (words !== '' && [label ?? '', withName].map(wordsOf).includes(words))
  )
}

/** The newest of a package's published releases, if it has no date. No other may be named. */
export const nameableRelease = (
  document: Document,
  own: ReadonlyArray<Release>,
): Release | undefined => {
  const newest = own.find(({ pending }) => !pending)
  return newest && !newest.yanked && !isDated(document, newest) ? newest : undefined
}
