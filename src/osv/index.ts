export type { OsvError } from './errors.js'
export { isAffected } from './is-affected.js'
