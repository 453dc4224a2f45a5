// Reads "package coordinates": the fixed forms in which package managers write a name and a
// version, such as `numpy==1.26.4` or `org.slf4j:slf4j-api:2.0.9`.
import { withoutGemPlatform } from './gem-platform.js'
import { packageUrlVersion } from './package-url.js'
import { RPM_ARCHITECTURE } from './rpm-architecture.js'
import { FREE } from './starts.js'

/**
 * A reader knows one form, and gives the text of the version in it. It gives an empty string if the
 * text has that form but no version, and `undefined` if the text does not have that form.
 */
type Reader = (text: string) => string | undefined

const ESCAPE = /%([2-7][\da-f])/gi

/**
 * Decodes percent escapes. A URL or a file name may write an epoch's colon as `%3a`, and a plus as
 * `%2B`.
 */
const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

/** The file name in a path or a URL, without the folders and the query. */
const fileNameOf = (word: string): string => {
  const [path = ''] = word.split(/[?#]/, 1)
  return unescaped(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1))
}

/**
 * The distribution in an RPM release, like the `.el9` of `25.el9_2`. It identifies an RPM name that
 * does not end in an architecture.
 */
const DISTRIBUTION = /\.(?:el|fc|amzn|mga)\d/

const LEADING_EPOCH = /^\d+:(?=[a-z])/i

/**
 * Reads an RPM name, `name-[epoch:]version-release.architecture`. Only the name may contain
 * hyphens.
 */
const rpmName: Reader = (word) => {
  if (!RPM_ARCHITECTURE.test(word) && !DISTRIBUTION.test(word)) return undefined
  const file = fileNameOf(word)
  const parts = file.replace(RPM_ARCHITECTURE, '').split('-')
  const [version = '', release = ''] = parts.slice(-2)
  const isMarked = RPM_ARCHITECTURE.test(file) || DISTRIBUTION.test(release)
  const isRelease = /^\d/.test(release) || (file.endsWith('.rpm') && parts.length > 2)
  if (!isMarked || !isRelease || !/^\d/.test(version)) return undefined
  // `7zip-19.00.x86_64` has no release: `7zip` is the name, and `19.00` is the version.
  if (parts.length === 2 && /^\d+[a-z]/i.test(version)) return undefined
  return `${LEADING_EPOCH.exec(file)?.[0] ?? ''}${version}-${release}`
}

/**
 * Matches `name_version_architecture.deb` and the files of a Debian source package. A package name
 * has no underscore.
 */
const DEBIAN_FILE =
  /^[a-z\d][a-z\d.+-]*_(\d[a-z\d.+~:-]*)(?:_[a-z][a-z\d-]*\.(?:[ud]?deb|changes|buildinfo)|\.dsc|\.(?:orig|debian)\.tar\.\w+)$/i

const debianFile: Reader = (word) =>
  word.includes('_') ? DEBIAN_FILE.exec(fileNameOf(word))?.[1] : undefined

/**
 * Matches a Python wheel, `name-version[-build]-python-abi-platform.whl`. No part contains a
 * hyphen.
 */
const WHEEL = /^[\w.]+-(\d[^-]*)(?:-\d[^-]*)?(?:-[^-]+){3}\.whl$/

const wheel: Reader = (word) =>
  word.includes('.whl') ? WHEEL.exec(fileNameOf(word))?.[1] : undefined

const GEM_VERSION = /-(\d[a-z\d.]*)$/i

/** Reads a gem's file name, `name-version[-platform].gem`. The version contains no hyphen. */
const gemFile: Reader = (word) => {
  const file = word.includes('.gem') ? fileNameOf(word) : ''
  if (!file.endsWith('.gem')) return undefined
  return GEM_VERSION.exec(withoutGemPlatform(file.slice(0, -'.gem'.length)))?.[1]
}

const MAVEN = /^[a-z][\w.-]*:(?![\d.]+:)[\w.-]+((?::[\w.+-]+){1,4})(?:@\w+)?$/i

/**
 * Reads `group:artifact[:packaging[:classifier]]:version[:scope]`, as Maven and Gradle write it.
 */
const mavenCoordinates: Reader = (word) => {
  const rest = MAVEN.exec(word)?.[1]?.split(':').slice(1)
  return rest && (rest.find((part) => /^v?\d/.test(part)) ?? (rest.length === 1 ? rest[0] : ''))
}

const WORD_READERS = [wheel, gemFile, debianFile, rpmName, mavenCoordinates]

/**
 * Matches a line of `dpkg -l`: `ii  name  version  architecture  description`. The status has three
 * characters, of which the last is usually a space. Only the usual status, `ii`, may be followed by
 * a single space.
 */
const DPKG_LINE = /^(?:ii|[uihrp][ncHUFWti][R ]) +[a-z\d][\w.+:-]* +(\d\S*|<none>)/m

/**
 * Matches `name/suite version architecture` from `apt list`, and `name.architecture version` from
 * `dnf list`.
 */
const LISTED =
  /^[a-z\d][\w.+-]*(?:\/[a-z][\w,.-]* (?=\S+ (?:all|[a-z]+\d\w*)\b)|\.(?:x86_64|noarch|aarch64|i686) +)(\d\S*)/m

const packageList: Reader = (text) =>
  (DPKG_LINE.exec(text) ?? LISTED.exec(text))?.[1]?.replace('<none>', '')

const NAME_AND_EXTRAS = String.raw`^[a-z\d][\w.+-]*(?: ?\[[\w, .-]*\])? ?`

/**
 * Matches a pinned requirement: pip's `name[extras]==version`, or the `name=version` of apt and
 * conda. After a single `=`, the version must be more than one number, so `jobs=4` does not match.
 */
const PIN = new RegExp(
  String.raw`${NAME_AND_EXTRAS}(?:\(?===? ?|(?<! )=(?=\d+[.:-]))(v?\d[\w.!+~:-]*)(?![\w.!+~:*-])`,
  'i',
)

/**
 * The environment marker of a Python requirement, as in `name; python_version < "3.8"`. A version
 * in the marker is not the version of the package.
 */
const MARKER = /; ?\(?(?:python|platform|sys|os|implementation)[_.]/

const requirement: Reader = (text) => PIN.exec(text)?.[1] ?? (MARKER.test(text) ? '' : undefined)

/**
 * A quick test that lets a plain git tag such as `pkg-v1.2.3` skip the readers. Every form of
 * coordinates matches this pattern.
 */
const MAY_BE_COORDINATES = /[\s:=;_]|\.[a-z]/i

const WORD = /[^\s()[\]"',;]+/g

/**
 * Finds the version in package coordinates. The coordinates may stand among other words, but the
 * search stops at the first word that holds an ordinary version.
 */
export const findCoordinates: Reader = (text) => {
  if (!MAY_BE_COORDINATES.test(text)) return undefined
  const inLine = packageList(text) ?? requirement(text)
  if (inLine !== undefined) return inLine
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const ofUrl = packageUrlVersion(text.slice(index), true)
    if (ofUrl !== undefined) return ofUrl
    for (const read of WORD_READERS) {
      const version = read(word)
      if (version !== undefined) return version
    }
    if (FREE.test(word)) break
  }
  return undefined
}
