export { auditVersions, type AuditOptions } from './audit.js'
export type { Finding, Remedy } from './finding.js'
export {
  auditNewVersion,
  type NewVersionFinding,
  type NewVersionOptions,
} from './new-version/new-version.js'
