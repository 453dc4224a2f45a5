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
  compare: [],
  'build-number': [],
  range: [],
  bump: [],
  codec: [FP_TS, IO_TS],
  changelog: [FP_TS, IO_TS, 'markdown-it$'],
  node: [FP_TS, IO_TS, 'node:'],
  cli: [FP_TS, 'node:'],
}

const names = Object.keys(FOLDERS)

const unplaced = readdirSync(new URL('../src', import.meta.url)).find(
  (name) => !name.includes('.') && !names.includes(name),
)
if (unplaced) throw new Error(`src/${unplaced} has no floor. Add it to scripts/floors.js.`)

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

const PURE = {
  'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'fetch', 'Date', 'require'],
  'no-restricted-syntax': [
    'error',
    { selector: 'ImportExpression', message: 'Only the command loads modules late.' },
  ],
}

export const floors = [
  ...Object.entries(FOLDERS).map(([name, packages], index) => {
    const below = [...names.slice(0, index), ...(name === 'cli' ? ['index.js'] : [])]
    return {
      files: [`src/${name}/**/*.ts`],
      rules: {
        ...importRule(String.raw`\./\w|\.\./(?:${below.join('|')})(?:/|$)`, packages),
        ...(packages.includes('node:') ? {} : PURE),
      },
    }
  }),
  {
    files: ['src/index.ts'],
    rules: {
      ...importRule(`\\./(?:${names.filter((name) => FOLDERS[name].length === 0).join('|')})/`, []),
      'no-restricted-syntax': [
        'error',
        { selector: 'Program > :not([source])', message: 'The root only re-exports.' },
      ],
    },
  },
]
