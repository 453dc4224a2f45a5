// A table that starts with a Text column holds examples, and its other headings say of what.
import * as E from 'fp-ts/lib/Either.js'
import { expect, test } from 'vitest'
import * as lib from '../../src/index.js'
import { v, value } from '../helpers.js'
import { pages } from './pages.js'

const { defaultRegistry: registry } = lib
const original = E.map((version) => version.original)
const next = (part) => (text) => original(lib.bump(part)(v(text)))

const COLUMNS = {
  Normalized: (text) => E.right(lib.format(v(text))),
  Strictly: (text) => E.map(lib.format)(lib.parseStrict(text)),
  Extracted: (text) => original(lib.extract(text)),
  SemVer: (text) => lib.toSemver(v(text)),
  'Sort key': (text) => E.right(lib.sortKey(v(text))),
  Integer: (text) => lib.buildNumberInt(v(text), registry),
  Float: (text) => lib.buildNumber(v(text), registry),
  Android: (text) => lib.buildNumberInt(v(text), registry, lib.androidLayout),
  Windows: (text) => lib.buildNumberDotted(v(text), registry, 'windows'),
  MSI: (text) => lib.buildNumberDotted(v(text), registry, 'msi'),
  'Legacy float': (text) => E.map(({ float }) => float)(lib.legacyBuildNumber(v(text), registry)),
  'Next major': next('major'),
  'Next minor': next('minor'),
  'Next patch': next('patch'),
  'Next tag': next('tag'),
  'Next patch in its style': (text) => original(lib.bump('patch', { keepStyle: true })(v(text))),
  Stable: (text) => E.right(lib.isStable(v(text)) ? 'yes' : 'no'),
  Final: (text) => E.right(lib.isFinal(v(text)) ? 'yes' : 'no'),
}

const REMARKS = ['Text', 'Shows', 'Why', 'Kind']

const cellsOf = (row) =>
  row
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('`', ''))

const cells = pages.flatMap(({ source }) =>
  (source.match(/^\| Text +\|.*\n(?:\|.*\n)+/gm) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table.trim().split('\n').map(cellsOf)
    return rows.flatMap((row) => headings.map((heading, index) => [heading, row[0], row[index]]))
  }),
)

test.each(cells.filter(([heading]) => !REMARKS.includes(heading)))(
  '%s of %s is %s',
  (heading, text, stated) =>
    expect(E.match(() => 'refused', String)(COLUMNS[heading](text))).toBe(stated),
)

const chains = pages.flatMap(
  ({ source }) => source.match(/(?<=`)\d[^ `]*(?: < [^ `]+)+(?=`)/g) ?? [],
)

test.each(chains)('%s', (chain) => {
  const list = chain.split(' < ').map((text) => v(text))
  list.slice(1).forEach((version, index) => expect(lib.compare(list[index], version)).toBe(-1))
})

const formulas = pages
  .flatMap(({ source }) => source.match(/^\| For +\| Formula .*\n(?:\|.*\n)+/m) ?? [])
  .flatMap((table) => table.trim().split('\n').slice(2).map(cellsOf))

test('the table of formulas is found', () => expect(formulas).toHaveLength(6))

test.each(formulas)('the formula for %s gives its example', (_use, json, text, number) => {
  const formula = value(lib.makeFormula(JSON.parse(json)))
  expect(String(value(lib.buildNumberBy(formula)(v(text))))).toBe(number)
})

const updates = pages
  .flatMap(({ source }) => source.match(/^\| Installed +\|.*\n(?:\|.*\n)+/m) ?? [])
  .flatMap((table) => table.trim().split('\n').slice(2).map(cellsOf))

test('the table of updates is found', () => expect(updates.length).toBeGreaterThan(10))

test.each(updates)('%s in the channel %s, offered %s, gets %s', (own, name, offered, stated) => {
  const channel = name === 'none' ? undefined : value(lib.parseChannel(name))
  const update = lib.findUpdate(v(own), channel)(offered.split(', ').map((text) => v(text)))
  expect(update.value?.original ?? 'none').toBe(stated)
})

const minimums = pages
  .flatMap(({ source }) => source.match(/^\| Minimum +\|.*\n(?:\|.*\n)+/m) ?? [])
  .flatMap((table) => table.trim().split('\n').slice(2).map(cellsOf))

test('the table of minimums is found', () => expect(minimums.length).toBeGreaterThan(5))

test.each(minimums)('for the minimum %s, %s is new enough: %s', (minimum, client, stated) =>
  expect(lib.isAtLeast(v(minimum))(v(client)) ? 'Yes' : 'No').toBe(stated),
)
