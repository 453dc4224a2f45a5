// A release that is parsed as published may in fact be unreleased, if the only sign is a missing
// date or a word in another language, as in `1.1.0 - Bientôt`. The caller may pick such a release
// as the entry to cut, but only by naming it exactly.
import type { Registry } from '../../../registry/registry.js'
import { unwrap } from '../../../support/result.js'
import type { Heading } from '../../heading/heading.js'
import { wordsOf } from '../../heading/vocabulary.js'
import type { Release } from '../../records/changelog.js'
import { packageKey } from '../../records/names.js'
import { versionOf } from '../links/mentions.js'
import { isVersion } from './pending.js'

/**
 * Whether `text` is the release's whole version, its whole label, its package name and version, or
 * its whole heading.
 */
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
