// Runs the recipe for a "what's new" panel as the docs have it: its build step, and then its bundle.
import { build } from 'esbuild'
import markdownIt from 'markdown-it'
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')

const blocks = markdownIt().parse(readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'), {})
const fileOf = (name) => blocks.find(({ info }) => info.endsWith(` file=${name}`)).content

const buildJson = () => {
  const cwd = mkdtempSync(join(tmpdir(), 'version-parser-'))
  try {
    writeFileSync(join(cwd, 'NEWS.md'), fileOf('NEWS.md'))
    symlinkSync(join(ROOT, 'dist/cli/bin.js'), join(cwd, 'version-parser'))
    const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH }
    execFileSync('sh', ['-c', fileOf('build.sh')], { cwd, env })
    return JSON.parse(readFileSync(join(cwd, 'changelog.json'), 'utf8'))
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

export const checkPanel = async (browser) => {
  const { outputFiles } = await build({
    stdin: { contents: fileOf('panel.ts'), loader: 'ts', resolveDir: ROOT },
    bundle: true,
    globalName: 'panel',
    write: false,
  })
  assert.doesNotMatch(outputFiles[0].text, /node_modules\/(?:markdown-it|fp-ts\/lib)/)

  const page = await browser.newPage()
  await page.addScriptTag({ content: outputFiles[0].text })
  const [older, newest, unreadable] = await page.evaluate(
    (json) =>
      ['2.0.0-android', '2.1.0', 'dev'].map((text) => globalThis.panel.whatIsNew(json, text)),
    buildJson(),
  )
  assert.deepEqual(older.right, [
    {
      version: '2.1.0',
      items: ['Drop the old file format ([#7]).', 'Export to PDF.'],
      isBreaking: true,
      sections: [
        {
          title: 'Breaking changes',
          markdown: '- Drop the old file format ([#7]).\n\n[#7]: https://example.com/pull/7',
        },
        { title: 'Added', markdown: '- Export to PDF.' },
      ],
    },
    { version: '2.0.1', items: ['This release starts faster.'], isBreaking: false, sections: [] },
  ])
  assert.deepEqual(newest.right, [])
  assert.match(unreadable.left, /does not start with a version number/)
}
