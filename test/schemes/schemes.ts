import fc from 'fast-check'
import * as alpine from '../../src/schemes/alpine/index.js'
import * as cargo from '../../src/schemes/cargo/index.js'
import * as composer from '../../src/schemes/composer/index.js'
import * as debian from '../../src/schemes/debian/index.js'
import * as maven from '../../src/schemes/maven/index.js'
import * as npm from '../../src/schemes/npm/index.js'
import * as nuget from '../../src/schemes/nuget/index.js'
import * as pypi from '../../src/schemes/pypi/index.js'
import * as rpm from '../../src/schemes/rpm/index.js'
import * as rubygems from '../../src/schemes/rubygems/index.js'
import * as any from '../arbitraries.js'

export const schemes = { npm, pypi, maven, debian, rpm, rubygems, composer, cargo, nuget, alpine }

const NUMBERS = `0 0 1 2 10 01 ${'9'.repeat(25)} ${'9'.repeat(26)}`

/** Few pieces, so that two versions often share a long start. */
const madeOf = (pieces, start = '1') =>
  fc
    .array(fc.constantFrom(...`${NUMBERS} ${pieces}`.split(' ')), { maxLength: 5 })
    .map((rest) => start + rest.join(''))

/** Texts of which many are versions. */
export const nearVersion = {
  npm: any.semverText,
  pypi: madeOf('. .0 .1 - a b RC .post .dev +x +1 !'),
  maven: madeOf('. . - - .0 a m rc CR snapshot ga sp jre é 新'),
  debian: madeOf('. . - + ~ : a B rc'),
  rpm: madeOf('. - _ ~ ^ : a B é'),
  rubygems: madeOf('. .0 .0 .1 - .a .B a pre'),
  composer: any.often(
    madeOf('.0 .1 . - a b RC p -dev .x-dev -stable +x @beta'),
    madeOf('a B', 'dev-'),
  ),
  cargo: madeOf('- - . . + + a B', '1.0.0'),
  nuget: madeOf('.0 .1 - - . + a A B 2147483647 2147483648'),
  alpine: madeOf('. .0 .1 a b _rc _pre _p _git ~a -r'),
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
  rubygems: clauses('rubygems', '= != < <= > >= ~>'),
  composer: fc
    .tuple(
      fc.constantFrom('', '^', '~', '>=', '<', '!= ', '1 - '),
      nearVersion.composer,
      fc.constantFrom('', '.*', ' || 2', ', <3'),
    )
    .map((parts) => parts.join('')),
  cargo: fc.oneof(clauses('cargo', '= < <= > >= ~ ^'), madeOf('.0 .1 .* ,', '^1')),
  nuget: fc
    .tuple(
      fc.constantFrom('[', '('),
      nearVersion.nuget,
      fc.constantFrom('', '*', '.*'),
      nearVersion.nuget,
    )
    .map(([open, from, float, to]) => `${open}${from}${float}, ${to})`),
  alpine: clauses('alpine', '= < <= > >= ~ >~'),
}
