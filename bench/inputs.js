import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import semver from 'semver'

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const markdownIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => pattern.test(basename(path)))
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8'))

const linesOf = (file) =>
  readFileSync(file, 'utf8')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)

/** Seeded, so that every run sorts the same lists. */
export const shuffled = (items) => {
  const result = [...items]
  let seed = 1
  for (let index = result.length - 1; index > 0; index--) {
    seed = (seed * 48_271) % 2_147_483_647
    const other = seed % (index + 1)
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

/** The peers refuse what is no SemVer, and a refusal is other work than a parse. */
const semverOnly = (texts) => texts.filter((text) => semver.valid(text) && /^v?\d/.test(text))

/** A package that publishes every commit, with its hash and date, on two channels. */
const hashedHistory = () =>
  Array.from({ length: 2000 }, (_, index) => {
    const hash = createHash('sha1').update(`${index}`).digest('hex').slice(0, 9)
    const day = new Date(Date.UTC(2021, 0, 1 + (index >> 1))).toISOString().slice(0, 10)
    const channel = index % 2 ? '0.0.0-experimental' : `18.${Math.floor(index / 500)}.0-canary`
    return `${channel}-${hash}-${day.replaceAll('-', '')}`
  })

/** The real versions of `NAME-ascending.txt` in the folder, or else those of the scheme's test cases. */
const schemeVersions = (name, folder) => {
  if (folder)
    return linesOf(join(folder, `${name}-ascending.txt`)).flatMap((line) => line.split(' '))
  const { pairs } = JSON.parse(
    readFileSync(inProject(`test/fixtures/schemes/${name}.json`), 'utf8'),
  )
  return pairs.flatMap(([a, b]) => [a, b])
}

export const readInputs = (args) => {
  const fixture = (name) => ({ type: 'string', default: inProject(`test/fixtures/${name}`) })
  const { values } = parseArgs({
    args,
    options: {
      versions: fixture('npm-versions.txt'),
      histories: { type: 'string' },
      pypi: fixture('pypi-versions-ascending.txt'),
      schemes: { type: 'string' },
      changelogs: { type: 'string' },
      releases: { type: 'string' },
      only: { type: 'string', default: '' },
    },
  })
  const histories = {
    ...JSON.parse(
      readFileSync(values.histories ?? inProject('test/fixtures/npm-histories.json'), 'utf8'),
    ),
    ...(values.histories ? {} : { 'generated hashes': hashedHistory() }),
  }
  return {
    only: values.only,
    releases: values.releases && Object.values(JSON.parse(readFileSync(values.releases, 'utf8'))),
    mixed: semverOnly(linesOf(values.versions)),
    packages: Object.keys(histories),
    histories: Object.values(histories).map((history) => shuffled(semverOnly(history))),
    pypi: shuffled(linesOf(values.pypi)),
    versionsOf: (name) => shuffled(schemeVersions(name, values.schemes)),
    changelogs: values.changelogs
      ? markdownIn(values.changelogs, /\.(?:md|markdown)$/i)
      : markdownIn(inProject('node_modules'), /^(?:changelog|history)\.md$/i),
  }
}
