// Cuts one word down to the part that may hold its version, by the kind of word that it is.
import { isFileName, withoutFileParts } from './file-name.js'
import { FREE, GLUED, MARK, UNDERSCORED } from './starts.js'

/** [registry/]name:tag[@digest]. A name with a dot and no registry is a host: `example.com:80`. */
const IMAGE =
  /^(?:(?:[^/]+\/)+[\w.-]+|(?!localhost|[^:.]*\.[^:]*:\d+$)\d*[a-z][a-z\d._-]*):([\w.-]+)(?:@\w+:\w+)?$/

/** An image's version leads its tag. Any later number is the variant's: `lts-alpine3.19`. */
const IMAGE_VERSION = /^(?:(?:release|version)-)?v?(?![\da-f]{7,}\b(?<!\b\d+))(\d.*)/i

/** The start of a URL, or an IP address with a port or a path. */
const HOST = /^\w+:\/\/[^/]*|^(?:\d+\.){3}\d+(?::\d+|\/)/

/** In `vue-2.7@1.0.0` and `releases/1.2/v1.2.3`, what comes first is a name or a folder. */
const SEGMENT_BREAK = /[/\\@]/

const HAS_PARTS = /[:/\\@]/

/** A lone number is only announced, as `postgres:16` looks like `port:80`, and a surer one may come. */
const imageVersion = (tag: string): string => {
  const version = IMAGE_VERSION.exec(tag)?.[1]
  return version ? (/\D/.test(version) ? MARK : 'v') + version : ''
}

/** In the git tag `dotnet-8.0-v1.2.3`, the version is the number with the `v`. */
const WITH_V = /(?<=^|[-_])v\d+\.\d/i

/** Three numbers with no name before them are the version, whatever follows: `0.0.1-studio-v3.3`. */
const STARTS_COMPLETE = /^\d+\.\d+\.\d/

const reduceName = (name: string): string => {
  if (isFileName(name)) return withoutFileParts(name)
  return STARTS_COMPLETE.test(name) ? name : name.slice(Math.max(name.search(WITH_V), 0))
}

/** The file is more exact than its folder: `3.13.0/Python-3.13.0rc1.tgz`. */
const bestSegment = (path: string, foldersCount: boolean): string => {
  const [name = '', ...folders] = path.replace(HOST, '').split(SEGMENT_BREAK).reverse()
  const file = reduceName(name)
  if (!foldersCount || GLUED.test(file) || UNDERSCORED.test(file)) return file
  return folders.find((folder) => FREE.test(folder)) ?? file
}

/** Reduces an image reference, a URL, a path or a file name. A plain tag stays as it is. */
export const reduceWord = (word: string, foldersCount: boolean): string => {
  if (!HAS_PARTS.test(word)) return reduceName(word)
  const tag = IMAGE.exec(word)?.[1]
  return tag ? imageVersion(tag) : bestSegment(word, foldersCount)
}
