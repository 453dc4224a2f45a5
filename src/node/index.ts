export { readChangelog, readChangelogJson, writeChangelogJson } from './changelog.js'
export type { FileError } from './errors.js'
export { cutReleaseInFile, type CutFileError, type CutFileOptions } from './release.js'
export type { FileChanged } from './write/replace.js'
