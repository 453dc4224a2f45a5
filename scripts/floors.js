// The lint rules that hold the architecture. docs/contributing.md draws it.
import { readdirSync } from 'node:fs'

const FP_TS = String.raw`fp-ts/lib/\w+\.js$`
const IO_TS = 'io-ts$'

/**
 * The folders of src from the bottom up, with the packages that each may load at run time. A folder
 * imports only from those before it, so no two can form a circle.
 */
const FOLDERS = {
  support: [],
  version: [],
  registry: [],
  parse: [],
  normalize: [],
  suffix: [],
  compare: [],
  'build-number': [],
  range: [],
  bump: [],
  update: [],
  audit: [],
  // io-ts brings its own build of fp-ts to a bundle, so an import here would add a second one.
  codec: [IO_TS],
  schemes: [],
  osv: [IO_TS],
  changelog: [FP_TS, IO_TS, 'markdown-it$'],
  node: [FP_TS, IO_TS, 'node:'],
  cli: [FP_TS, 'node:'],
}

const names = Object.keys(FOLDERS)

const unplaced = readdirSync(new URL('../src', import.meta.url)).find(
  (name) => !name.includes('.') && !names.includes(name),
)
if (unplaced) throw new Error(`src/${unplaced} has no floor. Add it to scripts/floors.js.`)

/** How many folders may lie between a folder of src and its file. */
const DEPTHS = [0, 1, 2, 3]

const withinFolder = (depth) => String.raw`(?:\./)?(?:\.\./){0,${depth}}\w`

const toFolders = (depth, folders) =>
  String.raw`(?:\.\./){${depth + 1}}(?:${folders.join('|')})(?:/|$)`

const importRule = (local, packages) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: [
        { regex: `^(?!${local})\\.`, message: 'Import only from folders further down.' },
        {
          regex: `^(?!${['\\.', ...packages].join('|')})`,
          allowTypeImports: true,
          message: 'This folder may not load that package. Types are free with "import type".',
        },
      ],
    },
  ],
})

/** React Native's engine and older browsers lack these. */
const ES2023 = ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']

const PURE = {
  'no-restricted-properties': [
    'error',
    ...ES2023.map((property) => ({ property, message: 'Below src/node, stay within ES2022.' })),
  ],
  'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'fetch', 'Date', 'require'],
  'no-restricted-syntax': [
    'error',
    { selector: 'ImportExpression', message: 'Only the command loads modules late.' },
  ],
}

export const floors = [
  ...Object.entries(FOLDERS).flatMap(([name, packages], index) => {
    const below = names.slice(0, index)
    return DEPTHS.map((depth) => ({
      files: [`src/${name}/${'*/'.repeat(depth)}*.ts`],
      rules: {
        ...importRule(`${withinFolder(depth)}|${toFolders(depth, below)}`, packages),
        ...(packages.includes('node:') ? {} : PURE),
      },
    }))
  }),
  {
    files: ['src/index.ts'],
    rules: {
      ...importRule(`\\./(?:${names.slice(0, names.indexOf('codec')).join('|')})/`, []),
      'no-restricted-syntax': [
        'error',
        { selector: 'Program > :not([source])', message: 'The main entry point only re-exports.' },
      ],
    },
  },
]
