// Times new processes, as a short script or a serverless function would start them.
import { execFileSync } from 'node:child_process'
import { inProject } from './inputs.js'
import { median } from './measure.js'

const ROUNDS = 41

const runNode = (args) =>
  execFileSync(process.execPath, args, { cwd: inProject(''), encoding: 'utf8' })

/** The milliseconds that a process needs for these imports, without the start of Node. */
const importing =
  (...names) =>
  () => {
    const imports = names.map((name) => `import('${name}')`).join()
    const script = `const start = performance.now(); await Promise.all([${imports}]); console.log(performance.now() - start)`
    return Number(runNode(['--input-type=module', '--eval', script]))
  }

/** The milliseconds of a whole run. */
const running =
  (bin, ...args) =>
  () => {
    const start = performance.now()
    runNode([inProject(bin), ...args])
    return performance.now() - start
  }

const main = importing('version-parser-ts')

export const LOADINGS = [
  ['Load the main entry point', 'semver', main, importing('semver')],
  ['Load the main entry point', 'verkit', main, importing('verkit')],
  [
    'Load the command, and sort two versions',
    'semver',
    running('dist/cli/bin.js', 'sort', '1.10.0', '1.9.0'),
    running('node_modules/semver/bin/semver.js', '1.10.0', '1.9.0'),
  ],
  [
    'Load /changelog',
    'markdown-it and io-ts',
    importing('version-parser-ts/changelog'),
    importing('markdown-it', 'io-ts'),
  ],
]

/** The median of each side. They take turns, so that a slow moment hits them alike. */
export const raceProcesses = (sides) => {
  const rounds = Array.from({ length: ROUNDS }, () => sides.map((side) => side()))
  return sides.map((_, index) => median(rounds.map((times) => times[index])))
}
