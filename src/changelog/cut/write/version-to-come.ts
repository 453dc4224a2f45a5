// An Unreleased heading may name the upcoming version, as `Unreleased (2.0)` does. Once that
// version is released, the heading must lose it.
import { gt } from '../../../compare/compare.js'
import type { Registry } from '../../../registry/registry.js'
import type { Version } from '../../../version/version.js'
import { versionOf } from '../links/mentions.js'

const NUMBER = String.raw`v?\d[\w.-]{0,60}`
const DOTTED = String.raw`v?\d+\.\d[\w.-]{0,60}`

/**
 * The version at the end of `Unreleased (2.0)`, `Unreleased, version 2.0` or `[Unreleased - 2.0]`,
 * with the punctuation and words that introduce it.
 */
const VERSION_TO_COME = new RegExp(
  String.raw`(?: \(${NUMBER}\)|(?: [-–—/]|[:,])?(?: version)? (?:${DOTTED}|\[${DOTTED}\]))(?=\]|[*_#\s]{0,9}$)`,
  'gi',
)

const WRITTEN_VERSION = /\d[\w.-]*/

/** Removes the upcoming version from `text`, unless it is higher than `released`. */
export const withoutStaleVersion = (text: string, released: Version, registry: Registry): string =>
  text.replace(VERSION_TO_COME, (written) => {
    const named = versionOf(WRITTEN_VERSION.exec(written)?.[0] ?? '', registry)
    return named && gt(named, released) ? written : ''
  })
