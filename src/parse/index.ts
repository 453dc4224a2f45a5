export type { ParseError } from './errors.js'
export { parse, parseWith } from './parse.js'
