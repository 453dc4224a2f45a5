export type { ParseError } from './errors.js'
export { extract, extractWith } from './extract.js'
export { parse, parseWith } from './parse.js'
