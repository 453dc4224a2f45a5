// Bundles the built package, and runs it and the playground in headless Chromium: the one in CHROMIUM, or on the PATH.
import { build } from 'esbuild'
import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { checkPanel } from './browser-panel.js'
import { checkPlayground } from './browser-playground.js'

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
    .find(existsSync)
if (!executablePath) {
  console.error('Chromium was not found. Install it, or set CHROMIUM to its path.')
  process.exit(2)
}

const { outputFiles } = await build({
  stdin: {
    contents: ['', '/codec', '/changelog']
      .map((path) => `export * from 'version-parser-ts${path}'`)
      .join('\n'),
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  minify: true,
  globalName: 'library',
  write: false,
})

const fixture = (name) => readFileSync(new URL(`../test/fixtures/${name}`, import.meta.url), 'utf8')
const ascending = fixture('pypi-versions-ascending.txt').trimEnd().split('\n')
const { versions } = JSON.parse(fixture('stored/numbers.json'))

/** Runs in the page, so it can use nothing else from this file. */
const useLibrary = ({ descending, texts, markdown }) => {
  const { library } = globalThis
  const read = (text) => library.VersionFromString.decode(text).right
  return {
    sorted: library.sort(descending.map(read)).map((version) => version.original),
    keys: texts.map((text) => library.sortKey(read(text))),
    integers: texts.map(
      (text) => library.buildNumberInt(read(text), library.defaultRegistry).right ?? null,
    ),
    matches: ['1.9 Topic', '2.0-rc1']
      .map(read)
      .map(library.satisfies(library.parseRange('^1.2').right)),
    changelog: library.ChangelogFromJson.encode(library.parseChangelog(markdown).right),
  }
}

const browser = await chromium.launch({
  executablePath,
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
})
try {
  // Turkish has its own rules for the letter i, which no result may follow.
  const page = await browser.newPage({ locale: 'tr-TR' })
  await page.addScriptTag({ content: outputFiles[0].text })
  const results = await page.evaluate(useLibrary, {
    descending: ascending.toReversed(),
    texts: versions.map(({ text }) => text),
    markdown: fixture('stored/changelog.md'),
  })
  assert.deepEqual(results, {
    sorted: ascending,
    keys: versions.map(({ key }) => key),
    integers: versions.map(({ int }) => int),
    matches: [true, false],
    changelog: JSON.parse(fixture('stored/changelog-2.json')),
  })
  await checkPanel(browser)
  await checkPlayground(browser)
  console.log(`The library, the panel and the playground work in Chromium ${browser.version()}.`)
} finally {
  await browser.close()
}
