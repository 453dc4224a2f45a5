// The lint rules that hold the architecture. CONTRIBUTING.md draws it.
import { readdirSync } from 'node:fs'

const FP_TS = String.raw`fp-ts/lib/\w+\.js$`
const IO_TS = 'io-ts$'

/**
 * The folders of src from the bottom up, with the packages that each may load at run time. A folder
 * imports only from those before it, so no two can form a cycle.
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
  // From here to `changelog`, an import of fp-ts would add its CommonJS build to a user's bundle.
  codec: [IO_TS],
  schemes: [],
  osv: [IO_TS],
  changelog: [IO_TS, 'markdown-it$'],
  node: [FP_TS, IO_TS, 'node:'],
  cli: [FP_TS, 'node:'],
}

const names = Object.keys(FOLDERS)

/** The folders that have layers of their own, with their files and folders from the bottom up. */
const INNER = {
  changelog: 'safe-url blocks heading outline records json parse-changelog cut index'.split(' '),
  'changelog/cut':
    'edits written errors request links open plan write verify warnings cut-release'.split(' '),
}

const SOURCE = new URL('../src/', import.meta.url)

for (const [folder, placed] of Object.entries({ '.': [...names, 'index'], ...INNER })) {
  const unplaced = readdirSync(new URL(folder, SOURCE)).find(
    (name) => !name.startsWith('.') && !placed.includes(name.replace(/\.ts$/, '')),
  )
  if (unplaced) throw new Error(`${unplaced} has no layer. Add it to scripts/layers.js.`)
}

/** How many folders may lie between a folder of src and its file. */
const DEPTHS = [0, 1, 2, 3]

const withinFolder = (depth) => String.raw`(?:\./)?(?:\.\./){0,${depth}}\w`

const toFolders = (depth, folders) =>
  String.raw`(?:\.\./){${depth + 1}}(?:${folders.join('|')})(?:/|$)`

const DOWNWARDS = 'Import only from folders further down.'

const importRule = (local, packages, above = []) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: [
        { regex: `^(?!${local})\\.`, message: DOWNWARDS },
        ...above.map((regex) => ({ regex, message: DOWNWARDS })),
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

/** A file or a folder of src, and the inner layers that it may not import, each with its own folder. */
const placesIn = (path, above = []) => [
  { path, above },
  ...(INNER[path] ?? []).flatMap((name, index, all) =>
    placesIn(`${path}/${name}`, [...above, { folder: path, names: all.slice(index + 1) }]),
  ),
]

const levelOf = (path) => path.split('/').length

/** The patterns for the files of a place. That of the place itself is for one that is a file. */
const filesOf = (path) => [
  `${path}.ts`,
  ...DEPTHS.map((depth) => `${path}/${'*/'.repeat(depth)}*.ts`),
]

const toLayersAbove = (file, { folder, names }) =>
  String.raw`^(?:\./)?(?:\.\./){${levelOf(file) - levelOf(folder) - 1}}(?:${names.join('|')})(?:/|\.js$)`

const ruleFor = (file, above, packages, below) => {
  const depth = levelOf(file) - 2
  const local = `${withinFolder(depth)}|${toFolders(depth, below)}`
  const inner = above.map((layers) => toLayersAbove(file, layers))
  return {
    files: [`src/${file}`],
    rules: { ...importRule(local, packages, inner), ...(packages.includes('node:') ? {} : PURE) },
  }
}

/** The rule for an inner layer comes after that of its folder, and so takes its place. */
export const layers = [
  ...Object.entries(FOLDERS).flatMap(([name, packages], index) =>
    placesIn(name).flatMap(({ path, above }) =>
      filesOf(path)
        .filter((file) => levelOf(file) > 1)
        .map((file) => ruleFor(file, above, packages, names.slice(0, index))),
    ),
  ),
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
