// Bundles each export of each import path alone, and looks at the packages that come with it.
import * as esbuild from 'esbuild'
import { expect, test } from 'vitest'
import { ROOT } from './docs/pages.js'
import { fixture } from './helpers.js'

const IO_TS = ['fp-ts', 'io-ts']
const MARKDOWN = ['markdown-it']

const all = (packages, names) =>
  Object.fromEntries(names.split(' ').map((name) => [name, packages]))

/** The exports that need a package. No other may bring one. */
const NEEDS = {
  'version-parser-ts/codec': all(
    IO_TS,
    'ChannelFromString FormulaFromJson channelFromString RangeFromString RegistryFromJson StrictVersionFromString VersionFromString rangeFromScheme rangeFromString strictVersionFromString versionFromScheme versionFromString',
  ),
  'version-parser-ts/osv': all(IO_TS, 'fixedIn isAffected'),
  'version-parser-ts/changelog': {
    ...all(MARKDOWN, 'cutRelease parseChangelog parseChangelogWith'),
    ...all(IO_TS, 'ChangelogFromJson'),
  },
  'version-parser-ts/node': {
    ...all(MARKDOWN, 'cutReleaseInFile readChangelog'),
    ...all(IO_TS, 'readChangelogJson writeChangelogJson'),
  },
}

const PACKAGE = /node_modules\/(fp-ts|io-ts|markdown-it)\//

/** With one entry for each export and no splitting, each is bundled as it would be alone. */
const filesByExport = async (path, names, ownImport = '') => {
  const entry = {
    name: 'entry',
    setup: (build) => {
      build.onResolve({ filter: /^export:/ }, ({ path }) => ({ path, namespace: 'export' }))
      build.onLoad({ filter: /./, namespace: 'export' }, (file) => ({
        contents: `export { ${file.path.slice('export:'.length)} } from '${path}'; ${ownImport}`,
        resolveDir: ROOT,
      }))
    },
  }
  const { metafile } = await esbuild.build({
    entryPoints: names.map((name, index) => ({ in: `export:${name}`, out: `${index}` })),
    plugins: [entry],
    external: ['node:*'],
    absWorkingDir: ROOT,
    outdir: 'out',
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  return names.map((name, index) => [name, Object.keys(metafile.outputs[`out/${index}.js`].inputs)])
}

const paths = Object.entries(JSON.parse(fixture('exports.json')))

test.each(paths)(
  'an export of %s brings only the packages that it needs',
  async (path, { values }) => {
    const found = (await filesByExport(path, values)).map(([name, files]) => [
      name,
      [...new Set(files.flatMap((file) => PACKAGE.exec(file)?.[1] ?? []))].sort(),
    ])
    expect(Object.fromEntries(found.filter(([, packages]) => packages.length > 0))).toEqual(
      NEEDS[path] ?? {},
    )
  },
)

// Code that reads files is never sent to a browser, so the size of its bundle does not matter.
test.each(paths.filter(([path]) => !path.endsWith('/node')))(
  "no export of %s makes a bundler take the CommonJS build for the user's own fp-ts",
  async (path, { values }) => {
    const found = await filesByExport(path, values, "export { map, match } from 'fp-ts/Either'")
    const buildsOf = (files) =>
      files.flatMap((file) => /fp-ts\/(\w+)\/Either/.exec(file)?.[1] ?? [])
    expect(found.map(([name, files]) => [name, buildsOf(files)])).toEqual(
      values.map((name) => [name, ['es6']]),
    )
  },
)
