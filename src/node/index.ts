export { readChangelog, readChangelogJson, writeChangelogJson } from './changelog.js'
export type { FileError } from './errors.js'
