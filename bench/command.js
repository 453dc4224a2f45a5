import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const BIN = fileURLToPath(new URL('../dist/cli/bin.js', import.meta.url))

const REPORT_PEAK = `data:text/javascript,
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)))`

const runOnce = (args, input) => {
  const start = performance.now()
  const { status, output } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BIN, ...args], {
    input,
    stdio: ['pipe', 'ignore', 'inherit', 'pipe'],
  })
  if (status !== 0) throw new Error(`The command ended with status ${status}.`)
  return { time: performance.now() - start, peakBytes: Number(output[3]) * 1024 }
}

/** The middle one of three runs of `version-parser sort` on `count` lines, repeating `texts`. */
export const sortLines = (texts, count) => {
  const input = Array.from({ length: count }, (_, index) => texts[index % texts.length]).join('\n')
  return [1, 2, 3].map(() => runOnce(['sort'], input)).sort((a, b) => a.time - b.time)[1]
}

/** One run of `version-parser changelog latest` on this many MiB of very short releases. */
export const readReleases = (mebibytes) => {
  const releaseAt = (index) => `## 1.0.${1e6 + index} - 2024-03-01\n- Fix\n`
  const count = Math.floor((mebibytes * 2 ** 20) / releaseAt(0).length)
  const input = Array.from({ length: count }, (_, index) => releaseAt(index)).join('')
  return { count, ...runOnce(['changelog', 'latest', '--file', '-'], input) }
}
