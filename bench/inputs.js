import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const markdownIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(basename(path)))
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8'))

/** A file among the paths lists versions, and a folder holds changelogs. Both have a default. */
export const readInputs = (paths) => {
  const folder = paths.find((path) => statSync(path).isDirectory())
  const file = paths.find((path) => path !== folder) ?? inProject('test/fixtures/npm-versions.txt')
  return {
    texts: readFileSync(file, 'utf8')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean),
    changelogs: folder
      ? markdownIn(folder, /\.(?:md|markdown)$/i)
      : markdownIn(inProject('node_modules'), /^(?:changelog|history)\.md$/i),
  }
}
