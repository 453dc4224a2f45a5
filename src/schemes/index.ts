export type { Scheme } from './core/scheme.js'
