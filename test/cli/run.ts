import { spawnSync } from 'node:child_process'
import { PassThrough, Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { vi } from 'vitest'
import { main } from '../../src/cli/main.js'
import { report } from '../../src/cli/plumbing/output.js'

export const BIN = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url))

const listOf = (args) => (typeof args === 'string' ? args.split(' ') : args)

/**
 * Runs the command within this process, which is far quicker than starting one. A string
 * is split at its spaces. Runs share the streams and the folder, so await each before the next.
 */
export const run = async (args, { cwd = '.', input = '' } = {}) => {
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: new PassThrough(),
    stderr: new PassThrough(),
  }
  const written = Promise.all([text(streams.stdout), text(streams.stderr)])
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name, 'get').mockReturnValue(stream),
  )
  const start = process.cwd()
  try {
    process.chdir(cwd)
    const status = await report(await main(listOf(args)))
    streams.stdout.end()
    streams.stderr.end()
    const [stdout, stderr] = await written
    return { status, stdout, stderr }
  } finally {
    process.chdir(start)
    for (const spy of spies) spy.mockRestore()
  }
}

/** Runs the built command as a process, for tests of the process itself, such as of its heap. */
export const runProcess = (args, options = {}) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...listOf(args)], {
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
