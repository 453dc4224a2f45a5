// Every export is a promise. A name may be added to the fixture, but never taken from it.
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { pages, ROOT } from './docs/pages.js'
import { fixture } from './helpers.js'

const { name, exports } = manifest
const promised = JSON.parse(fixture('exports.json'))

test('the package exports what it has promised, and no more', () => {
  const entries = Object.entries(exports)
    .filter(([, targets]) => targets.import)
    .map(([path, targets]) => [
      name + path.slice(1),
      join(ROOT, targets.import.replace(/js$/, 'd.ts')),
    ])
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext },
  )
  const checker = program.getTypeChecker()
  const isValue = (symbol) => checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value
  const namesOf = (symbols) => symbols.map((symbol) => symbol.name).sort()

  const found = entries.map(([path, file]) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )
    const types = symbols.filter((symbol) => !isValue(symbol))
    return [path, { values: namesOf(symbols.filter(isValue)), types: namesOf(types) }]
  })
  expect(Object.fromEntries(found)).toEqual(promised)
})

const reference = pages.find(({ path }) => path === 'docs/reference/api.md')

test('the API reference has a section for every path, and an entry for every export', () => {
  const sections = reference.source.split(/^## /m)
  const namesUnder = (title) => {
    const section = sections.find((text) => text.startsWith(`${title}\n`)) ?? ''
    return Array.from(section.matchAll(/^`(?:type |interface )?(\w+)[ :<]/gm), ([, found]) => found)
  }
  const ofSchemes = sections.find((text) => text.startsWith(`${name}/schemes/NAME`))
  const shared = Array.from(ofSchemes.matchAll(/`(\w+)`/g), ([, found]) => found)
  const everywhere = Object.keys(promised).flatMap(namesUnder)
  for (const [path, { values, types }] of Object.entries(promised)) {
    const [, scheme] = path.split('/schemes/')
    const own = [...namesUnder(path), ...(shared.includes(scheme) ? shared : [])]
    expect(path === name ? everywhere : own).toEqual(expect.arrayContaining([...values, ...types]))
  }
})

test('the other pages name every exported value', () => {
  const guides = pages.filter((page) => page !== reference)
  const words = new Set(guides.flatMap(({ source }) => source.split(/\W+/)))
  const values = Object.values(promised).flatMap((names) => names.values)
  expect(values.filter((value) => !words.has(value))).toEqual([])
})
