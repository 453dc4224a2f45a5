import fc from 'fast-check'
import * as debian from '../../src/schemes/debian/index.js'
import * as maven from '../../src/schemes/maven/index.js'
import * as npm from '../../src/schemes/npm/index.js'
import * as pypi from '../../src/schemes/pypi/index.js'
import * as rpm from '../../src/schemes/rpm/index.js'
import * as any from '../arbitraries.js'

export const schemes = { npm, pypi, maven, debian, rpm }

const NUMBERS = `0 0 1 2 10 01 ${'9'.repeat(25)} ${'9'.repeat(26)}`

/** Few pieces, so that two versions often share a long start. */
const madeOf = (pieces) =>
  fc
    .array(fc.constantFrom(...`${NUMBERS} ${pieces}`.split(' ')), { maxLength: 5 })
    .map((rest) => `1${rest.join('')}`)

/** Texts of which many are versions. */
export const nearVersion = {
  npm: any.semverText,
  pypi: madeOf('. .0 .1 - a b RC .post .dev +x +1 !'),
  maven: madeOf('. . - - .0 a m rc CR snapshot ga sp jre é 新'),
  debian: madeOf('. . - + ~ : a B rc'),
  rpm: madeOf('. - _ ~ ^ : a B é'),
}

const clauses = (name, operators) =>
  fc
    .array(fc.tuple(fc.constantFrom(...operators.split(' ')), nearVersion[name]), { maxLength: 2 })
    .map((list) => list.map((clause) => clause.join(' ')).join(', '))

export const nearRange = {
  npm: any.npmRangeText,
  pypi: clauses('pypi', '== != ~= < <= > >= ==='),
  maven: fc
    .tuple(fc.constantFrom('[', '('), nearVersion.maven, nearVersion.maven)
    .map(([open, from, to]) => `${open}${from},${to}]`),
  debian: clauses('debian', '<< <= = >= >>'),
  rpm: clauses('rpm', '< <= = >= >'),
}
