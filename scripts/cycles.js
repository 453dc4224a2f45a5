// Fails if files of the source import each other in a cycle. Imports of types count too, as a
// reader has to follow them, though the bundler never sees them.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = process.argv[2] ?? fileURLToPath(new URL('../src', import.meta.url))

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))

const seen = new Set()

/** `path` has the files whose imports have led to this one. */
const circlesFrom = (file, path) => {
  if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file]]
  if (seen.has(file)) return []
  seen.add(file)
  return importsOf(file).flatMap((next) => circlesFrom(next, [...path, file]))
}

const cycles = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => circlesFrom(join(root, name), []))

for (const cycle of cycles) {
  const names = cycle.map((file) => relative(root, file))
  console.error(`These imports form a cycle: ${names.join(' -> ')}`)
  process.exitCode = 1
}
