// Bundles the built package as a browser app would, and fails where a size passes its limit or
// a bundler warns.
import * as esbuild from 'esbuild'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as vite from 'vite'

const parseAndCompare = (name) =>
  `export { parse, compare } from 'version-parser-ts/schemes/${name}'`

/** A user's own import of fp-ts. One of ours could make a bundler take a larger build for it. */
const OWN_FP_TS = "export { map, match } from 'fp-ts/Either'"

const ofChangelog = (names) => `export { ${names} } from 'version-parser-ts/changelog'`

const PANEL =
  'ChangelogFromJson, releasesBetween, allChanges, breakingChanges, sectionText, withLinks'

/** Each row has the source of a bundle and its limit. A third item is a source whose size is taken off. */
const BUNDLES = [
  ["export { parse } from 'version-parser-ts'", 3200],
  ["export { format } from 'version-parser-ts'", 900],
  ["export { compare } from 'version-parser-ts'", 1200],
  ["export { parse, format, buildNumber, defaultRegistry } from 'version-parser-ts'", 4800],
  ["export * from 'version-parser-ts'"],
  ...['pypi', 'maven', 'debian', 'rpm'].map((name) => [parseAndCompare(name), 2000]),
  ...['rubygems', 'cargo', 'nuget', 'alpine'].map((name) => [parseAndCompare(name), 2000]),
  [parseAndCompare('composer'), 2500],
  ["export * from 'version-parser-ts/schemes'"],
  ["export * from 'version-parser-ts/schemes/npm'"],
  ["export { VersionFromString } from 'version-parser-ts/codec'", 7500],
  ["export * from 'version-parser-ts/codec'"],
  ["export * from 'version-parser-ts/osv'"],
  [ofChangelog('allChanges'), 300],
  [`${ofChangelog('allChanges')}; ${OWN_FP_TS}`, 500, OWN_FP_TS],
  [`${ofChangelog(PANEL)}; ${OWN_FP_TS}`, 21_000],
  ["export * from 'version-parser-ts/changelog'"],
  ["export { parse } from 'verkit'"],
  ["export * from 'verkit'"],
  ["export { default } from 'semver/functions/parse.js'"],
  ["export { default } from 'semver'"],
  ["export * from 'compare-versions'"],
]

const byEsbuild = async (contents) => {
  const { outputFiles, warnings } = await esbuild.build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  if (warnings.length > 0) throw new Error(`esbuild warns of: ${contents}`)
  return outputFiles[0].text
}

const ENTRY = join(import.meta.dirname, 'size-entry.js')

const byVite = async (contents) => {
  const { output } = await vite.build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? contents : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        checks: { pluginTimings: false },
        onwarn: ({ message }) => {
          throw new Error(`Vite warns of: ${contents}. ${message}`)
        },
      },
    },
  })
  return output[0].code
}

const printRow = (source, figures, verdict = '') =>
  console.log(...figures.map((figure) => `${figure}`.padStart(7)), '', source, verdict)

printRow('Bytes, minified and gzipped', ['esbuild', 'Vite', 'Limit'])
const sizesOf = async (source) =>
  [await byEsbuild(source), await byVite(source)].map((code) => gzipSync(code).length)

for (const [source, limit, base] of BUNDLES) {
  const baseSizes = base ? await sizesOf(base) : [0, 0]
  const sizes = (await sizesOf(source)).map((size, index) => size - baseSizes[index])
  const verdict = Math.max(...sizes) > limit ? 'too large' : ''
  printRow(base ? `${source} (less the second import)` : source, [...sizes, limit ?? ''], verdict)
  if (verdict) process.exitCode = 1
}
