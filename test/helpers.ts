import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { defaultRegistry, parseWith, registerTag } from '../src/index.js'

export const value = (either) => {
  if (either._tag === 'Left') throw new Error(`Expected a Right: ${JSON.stringify(either.left)}`)
  return either.right
}

export const error = (either) => {
  if (either._tag === 'Right') throw new Error(`Expected a Left: ${JSON.stringify(either.right)}`)
  return either.left
}

/** For a property that needs more or fewer runs than the others. `FC_RUNS` still overrides it. */
export const runs = (usual) => ({ numRuns: Number(process.env.FC_RUNS ?? usual) })

export const v = (text, registry = defaultRegistry) => value(parseWith(registry)(text))

export const versions = (...texts) => texts.map((text) => v(text))

export const originals = (list) => list.map((version) => version.original)

export const withTags = (...definitions) =>
  definitions.reduce((registry, tag) => value(registerTag(tag)(registry)), defaultRegistry)

export const isDeepFrozen = (item) =>
  typeof item !== 'object' ||
  item === null ||
  (Object.isFrozen(item) &&
    [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(item)) &&
    Object.values(item).every(isDeepFrozen))

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')

export const fixtureLines = (name) => fixture(name).trimEnd().split('\n')

/** A folder with these files, removed when the test ends. */
export const folderWith = (files = {}) => {
  const folder = mkdtempSync(join(tmpdir(), 'version-parser-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}

const GIT_SETTINGS = {
  'user.name': 'Test',
  'user.email': 'test@example.com',
  'commit.gpgsign': 'false',
  'tag.gpgsign': 'false',
}

export const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' })

/** Makes a folder a git repository with one commit. */
export const commitAll = (cwd) => {
  git(cwd, 'init', '--quiet', '--initial-branch=main')
  for (const setting of Object.entries(GIT_SETTINGS)) git(cwd, 'config', ...setting)
  git(cwd, 'add', '.')
  git(cwd, 'commit', '--quiet', '--no-verify', '--message=Start')
}

/** The same text as different programs save it. It may hold ASCII, Latin-1 and the en dash. */
export const savedForms = (text) => ({
  'UTF-8': Buffer.from(text),
  'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
  'UTF-16 from PowerShell': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 big-endian': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': Buffer.from(text, 'utf16le'),
  'UTF-16 big-endian with no mark': Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(text.replaceAll('–', '\x96'), 'latin1'),
  CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: Buffer.from(text.replaceAll('\n', '\r')),
})
