#!/usr/bin/env node
import { main } from './main.js'
import { report } from './plumbing/output.js'

// Without a listener, a write error would crash the process. `report` learns of an error on stdout
// from the failed write itself. An error on stderr is ignored, so that the output and the exit
// status still arrive when nobody reads the messages.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined)

process.exitCode = await report(await main(process.argv.slice(2)))
