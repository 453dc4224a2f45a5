export type { OsvError } from './errors.js'
export { fixedIn } from './fixed-in.js'
export { isAffected } from './is-affected.js'
