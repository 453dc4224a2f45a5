export { bump, type BumpOptions, type BumpPart } from './bump.js'
export { diff, type Difference } from './diff.js'
export type { BumpError } from './rewrite.js'
export { withTag } from './with-tag.js'
