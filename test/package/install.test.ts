// Follows the README as a new user would: from a fresh clone into an empty project.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import {
  checkConsole,
  linksOf,
  makeTaggedRepository,
  pages,
  readme,
  ROOT,
  shellIn,
  statedOutput,
} from '../docs/pages.js'
import { commitAll, fixture, git } from '../helpers.js'

const exported = JSON.parse(fixture('exports.json'))
const example = readme.blocks.find(({ language }) => language === 'ts').content
const [sortCommand, , installCommand] = readme.blocks
  .filter(({ language }) => language === 'sh')
  .flatMap(({ content }) => content.trim().split('\n'))
const { blocks } = pages.find(({ path }) => path === 'docs/recipes.md')
const GENERIC_TYPES = ['FormulaResult', 'Bounds', 'Scheme', 'FullScheme']
const SORTED = '1.9\n1.10 (Topic) / Alpha 2\n1.10b2\nv1.10\n'

const scratch = mkdtempSync(join(tmpdir(), 'version-parser-'))
const clone = join(scratch, 'clone')
const tarball = join(clone, `${manifest.name}-${manifest.version}.tgz`)
const tool = (name) => join(ROOT, 'node_modules/.bin', name)

// npm puts this project's tools on the PATH, where they would stand in for missing ones.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)

const outputOf = (cwd, command) => {
  const env = { ...process.env, PATH }
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' })
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0)
  return { stdout, stderr }
}

const shell = (cwd, command) => outputOf(cwd, command).stdout

let firstRun
beforeAll(() => {
  const filter = (path) => !['.git', 'node_modules', 'dist'].includes(basename(path))
  cpSync(ROOT, clone, { recursive: true, filter })
  commitAll(clone)
  firstRun = outputOf(clone, sortCommand)
  shell(clone, 'npm pack')
})

afterAll(() => rmSync(scratch, { recursive: true }))

test("the README's first command sorts, and prints no warning", () => {
  expect(firstRun.stdout.slice(-SORTED.length)).toBe(SORTED)
  expect(firstRun.stdout + firstRun.stderr).not.toMatch(/warn|deprecated/i)
})

test('the package holds only the build, the docs and their licence, and all that the docs link to', () => {
  const paths = shell(clone, `tar -tzf "${tarball}"`).trim().split('\n')
  expect(new Set(paths.map((path) => path.split('/')[1]))).toEqual(
    new Set(['dist', 'docs', 'LICENSE', 'README.md', 'CONTRIBUTING.md', 'package.json']),
  )
  const linked = pages.flatMap(linksOf).map((link) => `package/${link.replace(/#.*/, '')}`)
  expect(paths).toEqual(expect.arrayContaining(linked))
})

test('publint finds nothing', () =>
  expect(shell(clone, `"${tool('publint')}" run "${tarball}" --strict`)).toContain('All good'))

test('attw finds nothing', () =>
  expect(shell(clone, `"${tool('attw')}" "${tarball}"`)).toContain('No problems found'))

describe.each([
  ['tarball', `npm install fp-ts "${tarball}"`],
  ['git', installCommand.replace(/file:\S+/, pathToFileURL(clone).href)],
])('installed from %s', (name, install) => {
  const project = join(scratch, name)
  const write = (file, content) => writeFileSync(join(project, file), content)

  beforeAll(() => {
    mkdirSync(project)
    write('package.json', '{ "private": true }')
    shell(project, install)
  })

  const bin = join(project, 'node_modules/.bin')

  /** A git repository with the files and the tags that the recipes start from. */
  const recipeFolder = (name) => {
    const cwd = join(project, name.replaceAll(' ', '-'))
    mkdirSync(cwd)
    for (const { file, content } of blocks) if (file) writeFileSync(join(cwd, file), content)
    makeTaggedRepository(cwd)
    return cwd
  }

  test.each(['npm version', 'sh release.sh'])('the recipe with %s makes a release', (command) => {
    const recipe = blocks.find(({ content }) => content.startsWith(`$ ${command}`)).content
    checkConsole(recipe, recipeFolder(command), bin)
  })

  test('a refusal stops npm version before it changes anything', () => {
    const cwd = recipeFolder('refusal')
    expect(shellIn(cwd, bin, 'npm version minor').status).toBe(0)
    const head = git(cwd, 'rev-parse', 'HEAD')
    const { status, stdout } = shellIn(cwd, bin, 'npm version patch')
    expect([status, stdout]).toEqual([2, expect.stringContaining('is empty')])
    expect([git(cwd, 'status', '--porcelain'), git(cwd, 'rev-parse', 'HEAD')]).toEqual(['', head])
  })

  test('the release script passes over the tags of other branches', () => {
    const cwd = recipeFolder('branches')
    git(cwd, 'switch', '--quiet', '--create', 'next')
    git(cwd, 'commit', '--allow-empty', '--message=Next')
    git(cwd, 'tag', 'pkg-2.0.0-beta.1')
    git(cwd, 'switch', '--quiet', 'main')
    expect(shellIn(cwd, bin, 'sh release.sh patch && git describe').stdout).toBe('pkg-1.10.1\n')
  })

  test("the README's example runs", () => {
    write('example.mts', example)
    shell(project, `"${tool('tsc')}" --strict --skipLibCheck --module nodenext example.mts`)
    expect(shell(project, 'node example.mjs')).toBe(statedOutput(example))
  })

  test.each([
    ['an update', 'findUpdate'],
    ['a bill of materials', 'isAffected'],
  ])('the recipe for %s runs', (_, call) => {
    const cwd = recipeFolder(call)
    const recipe = blocks.find(({ content }) => content.includes(call)).content
    writeFileSync(join(cwd, 'recipe.mts'), recipe)
    const types = `--types node --typeRoots "${join(ROOT, 'node_modules/@types')}"`
    shell(cwd, `"${tool('tsc')}" --strict --skipLibCheck --module nodenext ${types} recipe.mts`)
    expect(shell(cwd, 'node recipe.mjs')).toBe(statedOutput(recipe))
  })

  test('the command runs', () => {
    expect(shell(project, sortCommand.replace('npm ci && npx', 'npx --no'))).toBe(SORTED)
    write('CHANGELOG.md', '## 1.2\n- New')
    expect(shell(project, 'npx --no version-parser changelog notes')).toBe('- New\n')
  })

  test.each([
    ['load.mjs', 'await import'],
    ['load.cjs', 'require'],
  ])('%s loads every path', (file, load) => {
    const entries = Object.keys(exported).map(
      (path) => `'${path}': Object.keys(${load}('${path}')).sort()`,
    )
    write(file, `console.log(JSON.stringify({ ${entries.join()} }))`)
    // With this flag, `require` cannot hide a missing CommonJS build by loading ESM.
    const loaded = JSON.parse(shell(project, `node --no-experimental-require-module ${file}`))
    for (const [path, { values }] of Object.entries(exported)) expect(loaded[path]).toEqual(values)
  })

  test.each([
    ['osv.mjs', 'await import'],
    ['osv.cjs', 'require'],
  ])('%s judges an advisory', (file, load) => {
    const entry = "{ package: { ecosystem: 'PyPI' }, versions: ['1.0'] }"
    write(
      file,
      `console.log((${load}('${manifest.name}/osv')).isAffected(${entry})('1.0.0').right)`,
    )
    expect(shell(project, `node --no-experimental-require-module ${file}`)).toBe('true\n')
  })

  test.each([
    ['nodenext', 'nodenext', 'types.mts'],
    ['nodenext', 'nodenext', 'types.cts'],
    ['bundler', 'preserve', 'types.ts'],
  ])('types hold under %s and %s in %s', (resolution, module, file) => {
    const exports = Object.entries(exported).map(
      ([path, { values, types }], index) =>
        `import { ${[...values, ...types.map((type) => `type ${type}`)].map((item) => `${item} as ${item.replace('type ', '')}${index}`).join()} } from '${path}'`,
    )
    const misuse = "// @ts-expect-error: a string is no Version\nformat('1.2')"
    write(file, [example, ...exports, misuse].join('\n'))
    const options = `--strict --noEmit --moduleResolution ${resolution} --module ${module}`
    expect(shell(project, `"${tool('tsc')}" ${options} ${file}`)).toBe('')
  })

  test.each([
    ['cts', 'mts', 'cjs'],
    ['mts', 'cts', 'mjs'],
  ])('a value from a .%s file has the same type in a .%s file', (from, to, extension) => {
    const types = Object.entries(exported).flatMap(([path, { types }]) =>
      types
        .filter((type) => !GENERIC_TYPES.includes(type))
        .map((type) => `import('${path}').${type}`),
    )
    const list = `[${types.join()}]`
    write(`maker.${from}`, `export declare const values: ${list}`)
    write(
      `user.${to}`,
      `import { values } from './maker.${extension}'\nexport const same: ${list} = values`,
    )
    const options = '--strict --noEmit --module nodenext'
    expect(shell(project, `"${tool('tsc')}" ${options} user.${to}`)).toBe('')
  })

  test.each([
    ['/parse', "lib.parse('1')"],
    ['/schemes/debian', "[lib.parse('1'), lib.parseRange('1')]"],
    ['/schemes/npm', "E.flatMap(lib.parse('1'), lib.bump('major'))"],
    ['/codec', 'lib.versionSchema'],
    ['/node', "lib.readChangelog('x')"],
    [
      '',
      "E.flatMap(E.flatMap(lib.parse('1'), lib.buildNumberWith(lib.emptyRegistry)), () => lib.parseRange('1'))",
    ],
  ])('a library can export the inferred types of "%s"', (path, expression) => {
    const imports = `import * as E from 'fp-ts/lib/Either.js'\nimport * as lib from '${manifest.name}${path}'`
    write('library.mts', `${imports}\nexport const result = ${expression}`)
    const options = '--strict --declaration --skipLibCheck --module nodenext --outDir out'
    expect(shell(project, `"${tool('tsc')}" ${options} library.mts`)).toBe('')
  })
})

test.each([
  ['fp-ts@2.16.9', 'io-ts@2.2.21'],
  Object.entries(manifest.peerDependencies).map(([name, range]) => `${name}@${range.slice(1)}`),
])('a project with %s and %s keeps one copy of each', (...peers) => {
  const project = mkdtempSync(join(scratch, 'peers-'))
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  shell(project, `npm install --save-exact ${peers.join(' ')}`)
  shell(project, `npm install "${tarball}"`)
  const copies = JSON.parse(shell(project, 'npm query "#fp-ts, #io-ts"'))
  expect(copies.map(({ name, version }) => `${name}@${version}`).sort()).toEqual(peers)

  const program = `import * as t from 'io-ts'
    import { RegistryFromJson, VersionFromString } from '${manifest.name}/codec'
    import { readChangelogJson } from '${manifest.name}/node'
    console.log(t.union([VersionFromString, t.null]).decode('1.2')._tag)
    console.log(RegistryFromJson.decode({ tags: [{ name: 'ea', weight: 5 }] })._tag)
    readChangelogJson(${JSON.stringify(join(ROOT, 'test/fixtures/stored/changelog-1.json'))})()
      .then((result) => console.log(result._tag))`
  writeFileSync(join(project, 'union.mts'), program)
  shell(project, `"${tool('tsc')}" --strict --skipLibCheck --module nodenext union.mts`)
  expect(shell(project, 'node union.mjs')).toBe('Right\n'.repeat(3))
})

test('the oldest fp-ts that the README names has all that the examples call', () => {
  const [, oldest] = /examples need fp-ts (\d+\.\d+)/.exec(readme.source.replaceAll('\n', ' '))
  const project = mkdtempSync(join(scratch, 'examples-'))
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  shell(project, `npm install --save-exact fp-ts@${oldest}.0 io-ts "${tarball}"`)
  const calls = pages
    .flatMap((page) => page.blocks.filter(({ language }) => language === 'ts'))
    .flatMap(({ content }) =>
      Array.from(content.matchAll(/import \* as (\w+) from '(fp-ts[^']+)'/g)).flatMap(
        ([, name, path]) =>
          Array.from(content.matchAll(new RegExp(`\\b${name}\\.([a-z]\\w*)`, 'g')), ([, call]) => [
            path,
            call,
          ]),
      ),
    )
  const program = `console.log(JSON.stringify(${JSON.stringify(calls)}.filter(([path, call]) => !(call in require(path)))))`
  writeFileSync(join(project, 'missing.cjs'), program)
  expect([calls.length > 50, shell(project, 'node missing.cjs')]).toEqual([true, '[]\n'])
})
