import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const BIN = fileURLToPath(new URL('../dist/cli/bin.js', import.meta.url))

const REPORT_PEAK = `data:text/javascript,
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)))`

/** One run of the command. `heap` is in megabytes, and a run that it is too small for has no status. */
export const runCommand = (args, input, heap) => {
  const limit = heap ? [`--max-old-space-size=${heap}`] : []
  const start = performance.now()
  const { status, output } = spawnSync(
    process.execPath,
    [...limit, '--import', REPORT_PEAK, BIN, ...args],
    { input, stdio: ['pipe', 'ignore', 'ignore', 'pipe'] },
  )
  return { status, time: performance.now() - start, peakBytes: Number(output[3]) * 1024 }
}

/** The middle one of three runs of `version-parser sort` on `count` lines, repeating `texts`. */
export const sortLines = (texts, count) => {
  const input = Array.from({ length: count }, (_, index) => texts[index % texts.length]).join('\n')
  const runs = [1, 2, 3].map(() => runCommand(['sort'], input))
  if (runs.some(({ status }) => status !== 0)) throw new Error('The command failed.')
  return runs.sort((a, b) => a.time - b.time)[1]
}
