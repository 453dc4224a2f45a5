import { defineConfig } from 'tsdown'

const library = ['src/index.ts', 'src/*/index.ts', 'src/schemes/*/index.ts']

/**
 * TypeScript can name a type in a user's declarations only through an import path that it has
 * loaded. So the types of each path load the paths whose types they mention.
 */
const loadTypes = ({ fileName }) => {
  const folder = /^([\w/-]+)\/index\.d\./.exec(fileName)?.[1]
  const path = folder === 'node' ? 'version-parser-ts/changelog' : 'version-parser-ts'
  return folder ? `import type {} from '${path}';` : ''
}

/** With two declarations of a brand, a `Version` from a `.cts` file would be rejected in a `.mts` file. */
const shareBrands = {
  name: 'share-brands',
  generateBundle: (_options, files) => {
    files['support/brand.d.ts'].code = "export * from './brand.cjs';\n"
  },
}

const shared = {
  // One output file for each source file lets a bundler drop whatever a program does not import.
  unbundle: true,
  fixedExtension: false,
  dts: true,
  outputOptions: { postBanner: loadTypes },
  // Otherwise an inlined constant leaves a bare import, of which users' bundlers warn.
  inputOptions: { optimization: { inlineConst: false } },
  // A circle of imports is a warning, which fails the build where CI is set.
  checks: { legacyCjs: false, circularDependency: true, pluginTimings: false },
}

export default defineConfig([
  { ...shared, format: 'esm', entry: [...library, 'src/cli/bin.ts'], plugins: [shareBrands] },
  { ...shared, format: 'cjs', entry: library },
])
