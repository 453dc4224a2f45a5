import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const BIN = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url))

/** Runs the built command. A string is split at its spaces. */
export const run = (args, options = {}) => {
  const list = typeof args === 'string' ? args.split(' ') : args
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...list], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  })
  return { status, stdout, stderr }
}

/** The outcome of a run that prints these lines and nothing else. */
export const printed = (...lines) => ({
  status: 0,
  stdout: lines.map((line) => `${line}\n`).join(''),
  stderr: '',
})
