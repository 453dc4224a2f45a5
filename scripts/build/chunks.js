// Most of the time that Node needs to load a small module goes into finding and linking it. So the
// build joins the source files into few chunks, though never so that an import path loads a package
// or much code that it does not use.
import { relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import schemes from '../../src/schemes/schemes.json' with { type: 'json' }

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url))

const MAIN = [
  'parse',
  'normalize',
  'suffix',
  'compare',
  'build-number',
  'range',
  'bump',
  'update',
  'audit',
]

const ofFolder = (name, folder = name) => [`chunks/${name}`, new RegExp(`^${folder}/`)]

/** What the single schemes need of the main entry point, so that they do not load all of it. */
const BASE =
  /^(?:support\/|registry\/|version\/(?!index)|compare\/steps|range\/range\.|parse\/extract\/rpm-)/

/** The queries on a parsed changelog, and the files that its JSON shares with the reader. */
const QUERIES =
  /^changelog\/(?:records\/(?:queries|between|lineage|packages|breaking|section-text|with-links)|heading\/first-line|outline\/warning)\./

/** From the bottom up. A chunk takes its files, and all that they import and no chunk before it has. */
const chunksFor = (format) => [
  ['chunks/base', BASE],
  // `require` spends less on each file, and so gains from loading only the folders that it needs.
  ...(format === 'cjs'
    ? MAIN.map((folder) => ofFolder(folder))
    : [ofFolder('main', `(?:version|${MAIN.join('|')})`)]),
  ofFolder('scheme-core', 'schemes/core'),
  ...Object.keys(schemes).map((name) => [
    `chunks/${name}`,
    new RegExp(`^schemes/${name}/(?!index)`),
  ]),
  // These stand apart because only the JSON of a changelog needs io-ts.
  ['chunks/codec', /^codec\/(?!index)/],
  // A bundler keeps markdown-it with any chunk that imports it. The queries and the JSON do not need it.
  ['chunks/changelog-queries', QUERIES],
  ['chunks/changelog', /^changelog\/(?!index|json\/)/],
  ofFolder('changelog-json', 'changelog/json'),
  ['chunks/node-read', /^node\/read\./],
  ['cli/plumbing', /^cli\/plumbing\/(?!numbering|today)/],
]

/** The bundler places every other file by who imports it. */
export const groupsFor = (format) =>
  chunksFor(format).map(([name, pattern], index, all) => ({
    name,
    priority: all.length - index,
    test: (id) => pattern.test(relative(SOURCE, id).replaceAll(sep, '/')),
  }))
