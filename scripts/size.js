// Bundles the built package as a browser app would, and fails where a size passes its limit.
import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'

const parseAndCompare = (name) =>
  `export { parse, compare } from 'version-parser-ts/schemes/${name}'`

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
  ["export * from 'version-parser-ts/changelog'"],
  ["export { parse } from 'verkit'"],
  ["export * from 'verkit'"],
  ["export { default } from 'semver/functions/parse.js'"],
  ["export { default } from 'semver'"],
  ["export * from 'compare-versions'"],
]

const sizeOf = async (contents) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].contents).length
}

console.log('Minified and gzipped'.padEnd(80), ' Bytes  Limit')
for (const [source, limit] of BUNDLES) {
  const size = await sizeOf(source)
  const verdict = size > limit ? '  too large' : ''
  console.log(source.padEnd(80), `${size}`.padStart(6), `${limit ?? ''}`.padStart(6) + verdict)
  if (verdict) process.exitCode = 1
}
