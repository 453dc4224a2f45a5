export { auditVersions, type AuditOptions } from './audit.js'
export type { Finding } from './finding.js'
