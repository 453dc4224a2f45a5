// A release that the reader takes for published may still be the caller's entry, if nothing but a
// missing date or words in another language say that it is not out.
import type { Registry } from '../../../registry/registry.js'
import { unwrap } from '../../../support/result.js'
import type { Heading } from '../../heading/heading.js'
import { wordsOf } from '../../heading/vocabulary.js'
import type { Release } from '../../records/changelog.js'
import { packageKey } from '../../records/names.js'
import { versionOf } from '../links/mentions.js'
import { isVersion } from './pending.js'

/** Whether the text is all of the release's version or all of its label, with or without the rest of its heading. */
export const namesWholly = (
  text: string,
  release: Release,
  { title }: Heading,
  registry: Registry,
): boolean => {
  const named = versionOf(text, registry)
  const words = wordsOf(text)
  const label = unwrap(release.label)?.toLowerCase()
  const withName = `${packageKey(release)} ${release.version.original}`
  return (
    (named !== undefined && isVersion(release, named)) ||
    [label, title.toLowerCase()].includes(text) ||
    (words !== '' && [label ?? '', withName].map(wordsOf).includes(words))
  )
}
