export { format, formatWith, type FormatOptions } from './format.js'
export { toSemver, type SemverError } from './to-semver.js'
