export { auditVersions, type AuditOptions } from './audit.js'
export type { Finding, Remedy } from './finding.js'
