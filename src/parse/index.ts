export type { NotAString, TooLong } from '../support/input.js'
export type { ParseError, Unreadable } from './errors.js'
export { extract, extractWith } from './extract/extract.js'
export { parse, parseWith } from './parse.js'
