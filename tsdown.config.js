import { defineConfig } from 'tsdown'

const library = ['src/index.ts', 'src/*/index.ts']

const shared = {
  // One output file for each source file lets a bundler drop whatever a program does not import.
  unbundle: true,
  fixedExtension: false,
  dts: true,
  // Otherwise an inlined constant leaves a bare import, of which users' bundlers warn.
  inputOptions: { optimization: { inlineConst: false } },
  checks: { legacyCjs: false, circularDependency: true, pluginTimings: false },
}

export default defineConfig([
  { ...shared, format: 'esm', entry: [...library, 'src/cli/bin.ts'] },
  { ...shared, format: 'cjs', entry: library },
])
