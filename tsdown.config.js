import { defineConfig } from 'tsdown'
import { groupsFor } from './scripts/build/chunks.js'
import { pureConstants } from './scripts/build/pure-constants.js'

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

/** For CommonJS, `emitDtsOnly` still writes the code, which would overwrite the joined one. */
const onlyTypes = {
  name: 'only-types',
  generateBundle: (_options, files) => {
    for (const name of Object.keys(files))
      if (name.endsWith('.cjs')) Reflect.deleteProperty(files, name)
  },
}

/** A chunk that the bundler has named goes beside those of its kind. */
const chunkFileNames =
  (extension) =>
  ({ name, moduleIds }) => {
    const folder = moduleIds.some((id) => /src[\\/]cli[\\/]/.test(id)) ? 'cli/' : 'chunks/'
    return `${name.includes('/') ? '' : folder}[name].${extension}`
  }

const code = (format, extension) => ({
  format,
  dts: false,
  fixedExtension: false,
  outputOptions: {
    codeSplitting: { groups: groupsFor(format) },
    chunkFileNames: chunkFileNames(extension),
    minifyInternalExports: false,
  },
  // Otherwise an inlined constant leaves a bare import, of which users' bundlers warn.
  inputOptions: { optimization: { inlineConst: false }, preserveEntrySignatures: 'strict' },
  checks: { legacyCjs: false, pluginTimings: false },
})

/** The types keep one file for each source file, so that both formats can share that of the brands. */
const types = (format) => ({
  format,
  entry: library,
  unbundle: true,
  fixedExtension: false,
  dts: { emitDtsOnly: true },
  outputOptions: { postBanner: loadTypes },
  checks: { legacyCjs: false, pluginTimings: false },
})

export default defineConfig([
  { ...code('esm', 'js'), entry: [...library, 'src/cli/bin.ts'], plugins: [pureConstants] },
  { ...code('cjs', 'cjs'), entry: library },
  { ...types('esm'), plugins: [shareBrands] },
  { ...types('cjs'), plugins: [onlyTypes] },
])
