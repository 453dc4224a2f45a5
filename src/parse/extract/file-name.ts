// Removes the platform and the extension from a file name such as `tool-1.2-linux-amd64.tar.gz`,
// where they would be read as the suffix of the version.

/** The character that replaces each removed part. `readLeading` stops reading a version at it. */
const STOP = ';'

const EXTENSION =
  /\.(?:tar|t?[glx]z|t?bz2?|zst|zip|7z|[ajrw]ar|whl|egg|gem|crate|nupkg|phar|pom|deb|rpm|apk|aab|ipa|dmg|pkg|msix?|exe|dll|appimage|snap|iso|img|bin|run|sh|ps1|vsix|xpi|wasm|min|[cm]?js|css|json|ya?ml|xml|html|pdf|md5?|txt|asc|sig|sha\d+(?:sums?)?)(?![\w-])/i

/**
 * A processor architecture. The match includes a level such as the `v8a` of `arm64-v8a`, which
 * would look like a version.
 */
const ARCHITECTURE =
  /(?:^|[-_.])(?:x86(?:[-_]64)?|x64|amd64|i[36]86|aarch64|arm(?:64|e?abi|hf|el)?|ppc64\w*|s390x|riscv64|(?:32|64)-?bit)(?:[-_]?v\d[a-z]?(?!\.?\d))?(?![a-z\d])/i

/**
 * An operating system or a runtime. The match includes the system's own version, like the `22.04`
 * of `ubuntu22.04`.
 */
const SYSTEM =
  /[-_.](?:(?:(?:many)?linux|darwin|mac(?:osx?)?|osx|ios|win(?:dows|x)?|[a-z]{3,4}bsd|alpine|debian|ubuntu|cuda|(?:[cp]p|py)(?=\d))(?:\d[\d.]*)?|android(?=[-_])|universal|noarch)(?:(?<=ubuntu)-\d\d\.\d\d)?(?![a-z\d])/i

/** A word that says what the file holds: sources, binaries or an installer. */
const PACKAGING = /[-_.](?:src|sources?|orig|bin|all|setup|installer|portable)(?![a-z\d])/i

/**
 * Two dotted numbers that are part of the name, because a three-number version follows them: the
 * `2.13` of `library_2.13-1.2.3`.
 */
const NUMBER_IN_NAME = /[-_]\d+\.\d+(?=(?:-[a-z]+)?[-_]\d+\.\d+\.\d)/

const QUERY = /\?.*/

const FILE_PARTS = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [EXTENSION, ARCHITECTURE, SYSTEM, PACKAGING, NUMBER_IN_NAME, QUERY]
    .map(({ source }) => source)
    .join('|'),
  'gi',
)

export const namesArchitecture = (name: string): boolean => ARCHITECTURE.test(name)

/**
 * Whether a word looks like a file name. A downloadable executable often has no extension, so an
 * architecture counts too, as in `tool-1.2-amd64`.
 */
export const isFileName = (name: string): boolean => EXTENSION.test(name) || namesArchitecture(name)

export const withoutFileParts = (name: string): string => name.replace(FILE_PARTS, STOP)
