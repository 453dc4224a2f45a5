export { format, formatWith, type FormatOptions } from './format.js'
