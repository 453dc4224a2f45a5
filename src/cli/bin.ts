#!/usr/bin/env node
import { main } from './main.js'
import { report } from './plumbing/output.js'

// `report` hears of an error from the write that failed. The result still counts when nobody reads
// the messages.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

process.exitCode = await report(await main(process.argv.slice(2)))
