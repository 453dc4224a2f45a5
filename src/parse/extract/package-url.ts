// pkg:type/namespace/name@version?qualifiers#subpath, with percent escapes in each part.
import { withoutGemPlatform } from './gem-platform.js'

/** Some tools leave the spaces in qualifiers, so those go on to the end of the line or the next URL. */
const PACKAGE_URL = /^pkg:\/*([a-z][a-z\d.+-]*)\/([^?#\s"]+)(?:\?((?:(?![\s,;]pkg:)[^#"\r\n])*))?/i

/** The type of the package URL with which a text starts, such as `gem`. */
export const packageUrlType = (text: string): string | undefined =>
  PACKAGE_URL.exec(text)?.[1]?.toLowerCase()

const ESCAPES = /(?:%[\da-f]{2})+/gi

/** Escapes that are not UTF-8 stay as they are. */
const decoded = (text: string): string =>
  text.replace(ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })

/** What follows a URL in a sentence or a table. */
const AFTER_URL = /[\s,;)\]'].*/

const qualifier = (key: string, qualifiers: string): string | undefined => {
  const pair = qualifiers.split('&').find((each) => each.toLowerCase().startsWith(`${key}=`))
  return pair && decoded(pair.slice(key.length + 1).replace(AFTER_URL, ''))
}

/** An npm scope has an `@` too, after a slash. */
const versionIn = (path: string): string => {
  const at = path.lastIndexOf('@')
  return at <= 0 || path[at - 1] === '/' ? '' : decoded(path.slice(at + 1))
}

/** The types that may name a commit or an image's digest in place of a version. */
const MAY_HAVE_DIGEST =
  /^(?:oci|docker|git|github|gitlab|bitbucket|golang|swift|generic|huggingface)$/
const DIGEST = /^(?:sha\d+:|[\da-f]{7,}$(?<!^\d+))/i

const HAS_EPOCHS = /^(?:rpm|deb|alpm)$/
const OWN_EPOCH = /^\d+:/

/** rpm prints `(none)` for a missing epoch, and some tools pass that on. */
const NO_EPOCH = /^(?:0*|\(?none\)?|null)$/i

/** Gives no version for an epoch that cannot be read, as the epoch outweighs all the rest. */
const withEpoch = (version: string, epoch = ''): string => {
  if (version === '' || OWN_EPOCH.test(version) || NO_EPOCH.test(epoch)) return version
  return /^\d+$/.test(epoch) ? `${epoch}:${version}` : ''
}

/** A comma or a semicolon is escaped within a URL, so it starts the next field of a table. */
const NEXT_FIELD = /[,;].*/

/**
 * The version of the package URL with which a text starts. It is empty if the URL has none.
 * `amongWords` says that a bracket or a quotation mark may close the URL.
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
