export type { Change, Changelog, Entry, Link, Release, Section } from './records/changelog.js'
export type { Warning } from './outline/warning.js'
export { cutRelease, type Cut, type CutResult } from './cut/cut-release.js'
export type { CutError, Refusal } from './cut/errors.js'
export type { CutOptions } from './cut/request.js'
export type { CutWarning } from './cut/warnings.js'
export { ChangelogFromJson, type ChangelogJson } from './json/json.js'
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
  latestReleased,
  pickRelease,
  releasesSatisfying,
  type PickError,
} from './records/queries.js'
export { prereleasesOf } from './records/lineage.js'
export { forPackage, type PackageError } from './records/packages.js'
export { withLinks } from './records/with-links.js'
export { releasesBetween } from './records/between.js'
export { breakingChanges } from './records/breaking.js'
export { sectionText } from './records/section-text.js'
