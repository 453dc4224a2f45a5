// Reads the version in a package URL (purl). The form is
// `pkg:type/namespace/name@version?qualifiers#subpath`, and each part may have percent escapes.
import { withoutGemPlatform } from './gem-platform.js'

/**
 * Captures the type, the path and the qualifiers. Some tools do not escape spaces in the
 * qualifiers, so the qualifiers may run to the end of the line or to the next package URL.
 */
const PACKAGE_URL = /^pkg:\/*([a-z][a-z\d.+-]*)\/([^?#\s"]+)(?:\?((?:(?![\s,;]pkg:)[^#"\r\n])*))?/i

/** The type of the package URL with which a text starts, such as `gem`. */
export const packageUrlType = (text: string): string | undefined =>
  PACKAGE_URL.exec(text)?.[1]?.toLowerCase()

const ESCAPES = /(?:%[\da-f]{2})+/gi

/** Decodes percent escapes. Escapes that are not valid UTF-8 stay as they are. */
const decoded = (text: string): string =>
  text.replace(ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })

/** The text that follows a URL in a sentence or a table. */
const AFTER_URL = /[\s,;)\]'].*/

const qualifier = (key: string, qualifiers: string): string | undefined => {
  const pair = qualifiers.split('&').find((each) => each.toLowerCase().startsWith(`${key}=`))
  return pair && decoded(pair.slice(key.length + 1).replace(AFTER_URL, ''))
}

/**
 * The version after the last `@` of a path, or an empty string. An `@` at the start or after a
 * slash begins an npm scope, as in `@types/node`, and not a version.
 */
const versionIn = (path: string): string => {
  const at = path.lastIndexOf('@')
  return at <= 0 || path[at - 1] === '/' ? '' : decoded(path.slice(at + 1))
}

/** The package types whose version may be a commit hash or an image's digest. */
const MAY_HAVE_DIGEST =
  /^(?:oci|docker|git|github|gitlab|bitbucket|golang|swift|generic|huggingface)$/
const DIGEST = /^(?:sha\d+:|[\da-f]{7,}$(?<!^\d+))/i

const HAS_EPOCHS = /^(?:rpm|deb|alpm)$/
const OWN_EPOCH = /^\d+:/

/** rpm prints `(none)` for a missing epoch, and some tools pass that on. */
const NO_EPOCH = /^(?:0*|\(?none\)?|null)$/i

/**
 * Puts the `epoch` qualifier before a version that has no epoch yet. An unreadable epoch gives an
 * empty string (no version), because the epoch matters more to the order than any other part.
 */
const withEpoch = (version: string, epoch = ''): string => {
  if (version === '' || OWN_EPOCH.test(version) || NO_EPOCH.test(epoch)) return version
  return /^\d+$/.test(epoch) ? `${epoch}:${version}` : ''
}

/**
 * The rest of a table row after a URL. A URL escapes its commas and semicolons, so an unescaped one
 * starts the next field.
 */
const NEXT_FIELD = /[,;].*/

/**
 * The version of the package URL with which a text starts. It is empty if the URL has no version,
 * and `undefined` if the text does not start with a package URL. With `amongWords`, a closing
 * bracket or a quotation mark also ends the URL.
 */
export const packageUrlVersion = (text: string, amongWords = false): string | undefined => {
  const [, written, path = '', qualifiers] = PACKAGE_URL.exec(text) ?? []
  if (written === undefined) return undefined
  const type = written.toLowerCase()
  const end = amongWords ? AFTER_URL : NEXT_FIELD
  const version = versionIn(qualifiers === undefined ? path.replace(end, '') : path)
  if (type === 'gem') return withoutGemPlatform(version)
  if (HAS_EPOCHS.test(type)) return withEpoch(version, qualifier('epoch', qualifiers ?? ''))
  return MAY_HAVE_DIGEST.test(type) && (version === '' || DIGEST.test(version))
    ? (qualifier('tag', qualifiers ?? '') ?? '')
    : version
}
