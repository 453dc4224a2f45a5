// Generates the files that depend on src/schemes/schemes.json: the index.ts of each scheme but npm,
// the catalog that `schemeFor` searches, and the import paths in package.json. `npm run generate`
// runs it.
//
// A bundler can drop an unused export only if it is a separate statement, and an editor shows only
// the comment above such a statement. So each index.ts spells out every export, from one template.
import { readFileSync } from 'node:fs'

export const read = (path) =>
  JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'))

const schemes = read('src/schemes/schemes.json')

const NOTICE = '// Written by scripts/schemes.js. Change that file, and run `npm run generate`.'

const RELATIONS = [
  ['equals', '=== 0', 'Tells whether two versions are equal, however they were spelled.'],
  ['gt', '> 0', 'Tells whether `a` is later than `b`.'],
  ['gte', '>= 0', 'Tells whether `a` is later than `b` or equal to it.'],
  ['lt', '< 0', 'Tells whether `a` is earlier than `b`.'],
  ['lte', '<= 0', 'Tells whether `a` is earlier than `b` or equal to it.'],
]

/** The exports of a scheme's index.ts, each as its name, type, initializer and doc comment. */
const exportsOf = ({ title, tool, version, range }) => [
  [
    'parse',
    '(text: unknown) => Either<ParseError, Version>',
    'versions.parserOf(grammar)',
    `Reads a version as ${tool} does, such as \`${version}\`.`,
  ],
  [
    'format',
    '(version: Version) => string',
    'versions.formatOf(grammar)',
    `Writes a version in the normal spelling of ${title}. It gives the text as it was typed if
     there is no normal spelling, or if that would not parse back to an equal version. Unlike the
     \`format\` of the main entry point, it takes no options.`,
  ],
  [
    'Show',
    'ShowOf<Version>',
    'versions.showOf(format)',
    'Provides the fp-ts `Show` instance, which writes a version with `format`.',
  ],
  [
    'compare',
    '(a: Version, b: Version) => Ordering',
    'versions.compareOf(grammar)',
    'Gives -1 if `a` is the earlier version, 1 if `b` is, and 0 if they are equal.',
  ],
  ...RELATIONS.map(([name, test, comment]) => [
    name,
    '(a: Version, b: Version) => boolean',
    `(a, b) => compare(a, b) ${test}`,
    comment,
  ]),
  [
    'Eq',
    'EqOf<Version>',
    'versions.eqOf(compare)',
    'Provides the fp-ts `Eq` instance, in which versions are equal if `compare` gives 0.',
  ],
  [
    'Ord',
    'OrdOf<Version>',
    'versions.ordOf(compare)',
    'Provides the fp-ts `Ord` instance, which orders versions by `compare`.',
  ],
  [
    'sort',
    '(list: ReadonlyArray<Version>) => ReadonlyArray<Version>',
    'versions.sortOf(grammar)',
    'Gives a new list, earliest first.',
  ],
  [
    'min',
    '(list: ReadonlyArray<Version>) => Option<Version>',
    'versions.minOf(grammar)',
    'Gives the earliest version, or none for an empty list.',
  ],
  [
    'max',
    '(list: ReadonlyArray<Version>) => Option<Version>',
    'versions.maxOf(grammar)',
    'Gives the latest version, or none for an empty list.',
  ],
  [
    'sortKey',
    '(version: Version) => string',
    'versions.sortKeyOf(grammar)',
    'Gives a string of digits and lower-case letters that sorts as `compare` does, for a database.',
  ],
  [
    'latestStable',
    '(list: ReadonlyArray<Version>) => Option<Version>',
    'versions.latestOf(grammar, isStable)',
    'Gives the latest version for which `isStable` holds, if there is one.',
  ],
  [
    'parseRange',
    '(text: unknown) => Either<RangeParseError, Range>',
    'ranges.parserOf(rangeGrammar)',
    `Reads a range in the syntax of ${title}, such as \`${range}\`.`,
  ],
  [
    'satisfies',
    '(range: Range) => (version: Version) => boolean',
    'ranges.satisfiesOf(rangeGrammar)',
    'Tells whether a version lies in the range.',
  ],
  [
    'minSatisfying',
    '(range: Range) => (list: ReadonlyArray<Version>) => Option<Version>',
    'ranges.minOf(rangeGrammar)',
    'Gives the earliest version in the range, if there is one.',
  ],
  [
    'maxSatisfying',
    '(range: Range) => (list: ReadonlyArray<Version>) => Option<Version>',
    'ranges.maxOf(rangeGrammar)',
    'Gives the latest version in the range, if there is one.',
  ],
]

const docOf = (comment) =>
  comment.includes('\n') ? `/**\n * ${comment.replace(/\n */g, '\n * ')}\n */` : `/** ${comment} */`

const indexOf = (scheme) => `${NOTICE}
import type { Either } from 'fp-ts/lib/Either.js'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import type { ParseError } from '../../parse/errors.js'
import type { RangeParseError } from '../../range/range.js'
import * as ranges from '../core/range.js'
import * as versions from '../core/version.js'
import { rangeGrammar, type Range } from './range.js'
import { grammar, isStable, type Version } from './version.js'

export { isStable, type Range, type Version }

${exportsOf(scheme)
  .map(
    ([name, type, value, comment]) =>
      `${docOf(comment)}\nexport const ${name}: ${type} = ${value.startsWith('(') ? '' : '/* @__PURE__ */ '}${value}\n`,
  )
  .join('\n')}`

const names = Object.keys(schemes)

/** The schemes whose index.ts comes from the template. */
export const templatedNames = names.filter((name) => !schemes[name].ownIndex)

const importsOf = (name) =>
  schemes[name].ownIndex
    ? `import { fullScheme as ${name} } from './${name}/full.js'`
    : `import { rangeGrammar as ${name}Ranges } from './${name}/range.js'
       import { isStable as ${name}IsStable } from './${name}/version.js'`

const entryOf = (name) => {
  const { ownIndex, aliases } = schemes[name]
  const scheme = ownIndex ? name : `fullSchemeOf(${name}Ranges, ${name}IsStable)`
  const spellings = [name, ...aliases].map((spelling) => spelling.toLowerCase())
  return `[${scheme}, ${JSON.stringify(spellings)}],`
}

const catalog = () => `${NOTICE}
import { fullSchemeOf } from './core/full.js'
${names.map(importsOf).join('\n')}

/** Each scheme's functions, paired with its names in lower case. The first is its main name. */
export const CATALOG = /* @__PURE__ */ (() => [
${names.map(entryOf).join('\n')}
] as const)()
`

const manifest = () => {
  const old = read('package.json')
  const pathOf = (name) => [
    `./schemes/${name}`,
    { import: `./dist/schemes/${name}/index.js`, require: `./dist/schemes/${name}/index.cjs` },
  ]
  const paths = Object.entries(old.exports)
    .filter(([path]) => !path.startsWith('./schemes/'))
    .flatMap((entry) => (entry[0] === './schemes' ? [entry, ...names.map(pathOf)] : [entry]))
  return JSON.stringify({ ...old, exports: Object.fromEntries(paths) }, null, 2)
}

/** Maps the path of each generated file to its text, which Prettier has yet to format. */
export const schemeFiles = () => ({
  ...Object.fromEntries(
    templatedNames.map((name) => [`src/schemes/${name}/index.ts`, indexOf(schemes[name])]),
  ),
  'src/schemes/catalog.ts': catalog(),
  'package.json': manifest(),
})
