#!/usr/bin/env node
import { codeOf, reasonOf } from '../node/errors.js'
import { main } from './main.js'
import { report, warn } from './plumbing/output.js'

// The result still counts when nobody reads the messages.
process.stderr.on('error', () => undefined)

const outcome = await main(process.argv.slice(2))
const { status, done } = outcome
process.exitCode = status

process.stdout.on('error', (error) => {
  // A reader such as `head` closes the pipe when it has had enough, which is not a failure.
  if (codeOf(error) !== 'EPIPE') {
    warn(`Cannot write the output: ${reasonOf(error)}.${done === undefined ? '' : ` ${done}`}`)
    process.exitCode = 2
  }
  process.exit()
})
await report(outcome)
