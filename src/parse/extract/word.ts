// Cuts one word down to the part that may hold a version. The word may be a container image
// reference, a URL, a path, a file name or a git tag.
import { isFileName, withoutFileParts } from './file-name.js'
import { FREE, GLUED, MARK, UNDERSCORED } from './starts.js'

/**
 * Matches an image reference, `[registry/]name:tag[@digest]`, and captures the tag. A name with a
 * dot and no registry is a host if a port follows it, so `example.com:80` does not match.
 */
const IMAGE =
  /^(?:(?:[^/]+\/)+[\w.-]+|(?!localhost|[^:.]*\.[^:]*:\d+$)\d*[a-z][a-z\d._-]*):([\w.-]+)(?:@\w+:\w+)?$/

/**
 * Captures the version at the start of an image's tag. A number later in the tag is the version of
 * something else, such as the base system in `lts-alpine3.19`.
 */
const IMAGE_VERSION = /^(?:(?:release|version)-)?v?(?![\da-f]{7,}\b(?<!\b\d+))(\d.*)/i

/** The scheme and host of a URL, or an IP address that is followed by a port or a path. */
const HOST = /^\w+:\/\/[^/]*|^(?:\d+\.){3}\d+(?::\d+|\/)/

/**
 * The characters that split a word into segments. In `vue-2.7@1.0.0` and `releases/1.2/v1.2.3`, the
 * last segment is the version, and the earlier segments are names or folders.
 */
const SEGMENT_BREAK = /[/\\@]/

const HAS_PARTS = /[:/\\@]/

/**
 * The version in an image's tag, with a prefix that tells the later search how reliable it is. Most
 * versions get `MARK`, which the search tries first. A single number only gets a `v`, which it
 * tries last, because `postgres:16` looks like `port:80` and the text may hold a better candidate.
 */
const imageVersion = (tag: string): string => {
  const version = IMAGE_VERSION.exec(tag)?.[1]
  return version ? (/\D/.test(version) ? MARK : 'v') + version : ''
}

/**
 * A dotted number with a `v`, which wins over an earlier number: the version of the git tag
 * `dotnet-8.0-v1.2.3` is 1.2.3.
 */
const WITH_V = /(?<=^|[-_])v\d+\.\d/i

/**
 * Three numbers at the start of a word. They start the version even if a number with a `v` follows,
 * as in `0.0.1-studio-v3.3`.
 */
const STARTS_COMPLETE = /^\d+\.\d+\.\d/

const reduceName = (name: string): string => {
  if (isFileName(name)) return withoutFileParts(name)
  return STARTS_COMPLETE.test(name) ? name : name.slice(Math.max(name.search(WITH_V), 0))
}

/**
 * The segment of a path that most likely holds the version. The file name wins, because it is more
 * exact than its folder: `3.13.0/Python-3.13.0rc1.tgz`. If the file name has no version and
 * `foldersCount` is true, the nearest folder with a version is used.
 */
const bestSegment = (path: string, foldersCount: boolean): string => {
  const [name = '', ...folders] = path.replace(HOST, '').split(SEGMENT_BREAK).reverse()
  const file = reduceName(name)
  if (!foldersCount || GLUED.test(file) || UNDERSCORED.test(file)) return file
  return folders.find((folder) => FREE.test(folder)) ?? file
}

/**
 * Reduces a word to the part that may hold its version. A simple git tag such as `pkg-1.2` stays as
 * it is. `foldersCount` says whether the version may come from a folder's name.
 */
export const reduceWord = (word: string, foldersCount: boolean): string => {
  if (!HAS_PARTS.test(word)) return reduceName(word)
  const tag = IMAGE.exec(word)?.[1]
  return tag ? imageVersion(tag) : bestSegment(word, foldersCount)
}
