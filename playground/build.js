import { build } from 'esbuild'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const inSource = (name) => join(import.meta.dirname, 'src', name)

const bundle = async (name) => {
  const options = { entryPoints: [inSource(name)], bundle: true, minify: true, write: false }
  return (await build(options)).outputFiles[0].text
}

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`

/** The whole playground as one page. Its policy lets it run its own script, and load nothing. */
export const buildPage = async () => {
  const [script, style] = await Promise.all(['main.ts', 'style.css'].map(bundle))
  const policy = `default-src 'none'; img-src data:; script-src ${hashOf(script)}; style-src ${hashOf(style)}`
  const slots = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  }
  const template = readFileSync(inSource('index.html'), 'utf8')
  return template.replace(/<!-- (policy|style|script) -->/g, (_, name) => slots[name])
}
