// Package managers write a name and a version in fixed forms. Each reader here knows one, and gives the
// text of its version, an empty text if it has none, or nothing if the text is not of that form.
import { withoutGemPlatform } from './gem-platform.js'
import { packageUrlVersion } from './package-url.js'
import { RPM_ARCHITECTURE } from './rpm-architecture.js'
import { FREE } from './starts.js'

type Reader = (text: string) => string | undefined

const ESCAPE = /%([2-7][\da-f])/gi

/** A URL or a file name writes the colon of an epoch as `%3a`, and a plus as `%2B`. */
const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

/** A path or a URL, without its folders and its query. */
const fileNameOf = (word: string): string => {
  const [path = ''] = word.split(/[?#]/, 1)
  return unescaped(path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1))
}

/** Tells a release with no architecture behind it from any other suffix: `25.el9_2`. */
const DISTRIBUTION = /\.(?:el|fc|amzn|mga)\d/

const LEADING_EPOCH = /^\d+:(?=[a-z])/i

/** `name-[epoch:]version-release.architecture`. The name may have hyphens, and the others none. */
const rpmName: Reader = (word) => {
  if (!RPM_ARCHITECTURE.test(word) && !DISTRIBUTION.test(word)) return undefined
  const file = fileNameOf(word)
  const parts = file.replace(RPM_ARCHITECTURE, '').split('-')
  const [version = '', release = ''] = parts.slice(-2)
  const isMarked = RPM_ARCHITECTURE.test(file) || DISTRIBUTION.test(release)
  const isRelease = /^\d/.test(release) || (file.endsWith('.rpm') && parts.length > 2)
  if (!isMarked || !isRelease || !/^\d/.test(version)) return undefined
  // `tool-1.2.3.x86_64` has no release, so what looks like one is its version.
  if (parts.length === 2 && /^\d+[a-z]/i.test(version)) return undefined
  return `${LEADING_EPOCH.exec(file)?.[0] ?? ''}${version}-${release}`
}

/** `name_version_architecture.deb`, and the files of a source package. A name has no underscore. */
const DEBIAN_FILE =
  /^[a-z\d][a-z\d.+-]*_(\d[a-z\d.+~:-]*)(?:_[a-z][a-z\d-]*\.(?:[ud]?deb|changes|buildinfo)|\.dsc|\.(?:orig|debian)\.tar\.\w+)$/i

const debianFile: Reader = (word) =>
  word.includes('_') ? DEBIAN_FILE.exec(fileNameOf(word))?.[1] : undefined

/** `name-version[-build]-python-abi-platform.whl`. No part has a hyphen. */
const WHEEL = /^[\w.]+-(\d[^-]*)(?:-\d[^-]*)?(?:-[^-]+){3}\.whl$/

const wheel: Reader = (word) =>
  word.includes('.whl') ? WHEEL.exec(fileNameOf(word))?.[1] : undefined

const GEM_VERSION = /-(\d[a-z\d.]*)$/i

/** `name-version[-platform].gem`. The version has no hyphen. */
const gemFile: Reader = (word) => {
  const file = word.includes('.gem') ? fileNameOf(word) : ''
  if (!file.endsWith('.gem')) return undefined
  return GEM_VERSION.exec(withoutGemPlatform(file.slice(0, -'.gem'.length)))?.[1]
}

const MAVEN = /^[a-z][\w.-]*:(?![\d.]+:)[\w.-]+((?::[\w.+-]+){1,4})(?:@\w+)?$/i

/** `group:artifact[:packaging[:classifier]]:version[:scope]`, as Maven and Gradle write it. */
const mavenCoordinates: Reader = (word) => {
  const rest = MAVEN.exec(word)?.[1]?.split(':').slice(1)
  return rest && (rest.find((part) => /^v?\d/.test(part)) ?? (rest.length === 1 ? rest[0] : ''))
}

const WORD_READERS = [wheel, gemFile, debianFile, rpmName, mavenCoordinates]

/** `ii  name  version  architecture  description`. One space will do only after a usual status. */
const DPKG_LINE = /^(?:ii|[uihrp][ncHUFWti][R ]) +[a-z\d][\w.+:-]* +(\d\S*|<none>)/m

/** `name/suite version architecture` from `apt list`, and `name.architecture version` from `dnf list`. */
const LISTED =
  /^[a-z\d][\w.+-]*(?:\/[a-z][\w,.-]* (?=\S+ (?:all|[a-z]+\d\w*)\b)|\.(?:x86_64|noarch|aarch64|i686) +)(\d\S*)/m

const packageList: Reader = (text) =>
  (DPKG_LINE.exec(text) ?? LISTED.exec(text))?.[1]?.replace('<none>', '')

const NAME_AND_EXTRAS = String.raw`^[a-z\d][\w.+-]*(?: ?\[[\w, .-]*\])? ?`

/** `name[extras]==version`, or the `name=version` of apt and conda if that is more than a number. */
const PIN = new RegExp(
  String.raw`${NAME_AND_EXTRAS}(?:\(?===? ?|(?<! )=(?=\d+[.:-]))(v?\d[\w.!+~:-]*)(?![\w.!+~:*-])`,
  'i',
)

/** The condition behind a requirement names the version of Python, not of the package. */
const MARKER = /; ?\(?(?:python|platform|sys|os|implementation)[_.]/

const requirement: Reader = (text) => PIN.exec(text)?.[1] ?? (MARKER.test(text) ? '' : undefined)

/** Spares a plain tag such as `pkg-v1.2.3` the readers. Each form has one of these. */
const MAY_BE_COORDINATES = /[\s:=;_]|\.[a-z]/i

const WORD = /[^\s()[\]"',;]+/g

/** The version in package coordinates. They count among other words unless a version comes first. */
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
