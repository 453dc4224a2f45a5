import { defineConfig } from 'tsdown'

const library = ['src/index.ts', 'src/*/index.ts']

// One output file for each source file lets a bundler drop whatever a program does not import.
const shared = { unbundle: true, fixedExtension: false, dts: true, checks: { legacyCjs: false } }

export default defineConfig([
  { ...shared, format: 'esm', entry: [...library, 'src/cli/bin.ts'] },
  { ...shared, format: 'cjs', entry: library },
])
