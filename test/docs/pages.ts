import markdownIt from 'markdown-it'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join, posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { commitAll, git } from '../helpers.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const readPage = (path) => {
  const source = readFileSync(join(ROOT, path), 'utf8')
  const tokens = markdownIt().parse(source, {})
  const blocks = tokens
    .filter(({ type }) => type === 'fence')
    .map(({ info, content, map }) => ({
      place: `${path}:${map[0] + 1}`,
      language: info.split(' ')[0],
      file: /file=(\S+)/.exec(info)?.[1],
      content,
    }))
  return { path, source, tokens, blocks }
}

export const readme = readPage('README.md')

export const pages = [
  readme,
  readPage('CONTRIBUTING.md'),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => readPage(`docs/${name.replaceAll(sep, '/')}`)),
]

/** The links of a page within the project, each as a path from the root. */
export const linksOf = ({ path, tokens }) =>
  tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((href) => !href.startsWith('https:'))
    .map((href) => (href.startsWith('#') ? path + href : posix.join(posix.dirname(path), href)))

/** What a program says that it prints, in its `// =>` comments. */
export const statedOutput = (program) =>
  Array.from(program.matchAll(/\/\/ => (.*)/g), ([, line]) => `${line}\n`).join('')

/** The repository that the recipes start from. */
export const makeTaggedRepository = (cwd) => {
  writeFileSync(join(cwd, '.gitignore'), 'node_modules\n')
  commitAll(cwd)
  for (const tag of ['pkg-1.9.0', 'pkg-1.10.0', '@scope/pkg@2.0.0-beta.1']) git(cwd, 'tag', tag)
}

/** Runs a command in a shell that finds the programs of `bin`. The output has the messages too. */
export const shellIn = (cwd, bin, command) => {
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH }
  return spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd, env, encoding: 'utf8' })
}

/** Checks that each command of a `console` block prints what stands below it. */
export const checkConsole = (content, cwd, bin) => {
  for (const [, command, stdout] of content.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
    expect(shellIn(cwd, bin, command), command).toMatchObject({ status: 0, stdout })
}
