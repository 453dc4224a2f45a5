export type { Change, Changelog, Entry, Link, Release, Section, Warning } from './changelog.js'
export { ChangelogFromJson, type ChangelogJson } from './json.js'
export {
  parseChangelog,
  parseChangelogWith,
  type ChangelogError,
  type ChangelogOptions,
} from './parse-changelog.js'
export {
  allChanges,
  findRelease,
  hasRelease,
  latestRelease,
  releasesBetween,
  releasesSatisfying,
} from './queries.js'
export { withLinks } from './with-links.js'
