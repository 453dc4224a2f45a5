// Uses the playground as a visitor would, on the server that `npm run playground` starts.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const SERVE = fileURLToPath(new URL('../playground/serve.js', import.meta.url))

const textsOf = (page, selector) => page.locator(selector).allTextContents()

const summarySays = (page, text) => page.locator('#summary', { hasText: text }).waitFor()

const partsOf = (page) =>
  page.$$eval('#rows code span', (nodes) =>
    nodes.map((node) => `${node.title} ${node.textContent}`),
  )

const checkExample = async (page) => {
  const isBefore = async (a, b) => {
    const order = await textsOf(page, '#rows code')
    return order.indexOf(a) > order.indexOf(b)
  }
  assert.equal(await isBefore('1.0.0-1', '1.0.0'), true)
  assert.deepEqual(await textsOf(page, 'li:has(.latest) code'), ['v1.0.5+build.7'])

  // By keyboard alone: to the scheme, down to PyPI, and on to the range.
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Tab'])
    await page.keyboard.press(key)
  await page.keyboard.type('==1.0.*, >1.0.0')
  await summarySays(page, '1 in range')
  assert.equal(await isBefore('1.0.0-1', '1.0.0'), false)
  assert.deepEqual(await textsOf(page, '.match code'), ['v1.0.5+build.7'])
  assert.deepEqual(await textsOf(page, '#errors mark'), ['p', ' '])
  await page.keyboard.type(', x')
  assert.equal(await page.locator('#range-error mark').textContent(), 'x')
}

const checkParts = async (page, url) => {
  for (const [scheme, versions, expected] of [
    ['lenient', 'v2!1.5 a1b2 RC 2dev', 'epoch 2!,number 1,number 5,branch a1b2,tag RC,branch 2dev'],
    ['lenient', '1-b2dev.3+1', 'number 1,tag b2,tag dev.3,metadata +1'],
    ['npm', '1.0.0-0+0', 'number 1,number 0,number 0,prerelease 0,metadata +0'],
    ['pypi', '1!2.0rc1-3.dev+x', 'epoch 1!,number 2.0,pre rc1,post -3,dev .dev,local +x'],
    ['maven', '4.Final', 'number 4,qualifier Final'],
    ['debian', '1:2-a-3', 'epoch 1:,upstream 2-a,revision -3'],
    ['rpm', '2~rc-3.el9', 'version 2~rc,release -3.el9'],
  ]) {
    await page.goto(`${url}#${new URLSearchParams({ scheme, versions })}`)
    await page.locator('#rows code', { hasText: versions }).waitFor()
    assert.equal((await partsOf(page)).join(), expected)
  }
}

const checkMarkupAndSharing = async (page) => {
  const lines = ['1.0 <img src=x onerror=alert(1)>', '</textarea><b>bold</b>']
  await page.selectOption('#scheme', 'lenient')
  await page.fill('#versions', lines.join('\n'))
  await page.waitForURL(/bold/)
  await page.reload()
  assert.deepEqual(await textsOf(page, '#rows code, #errors code'), lines.toReversed())
  assert.equal(await page.locator('img, b').count(), 0)
}

const checkManyOnPhone = async (page) => {
  await page.setViewportSize({ width: 320, height: 640 })
  const lines = Array.from({ length: 5000 }, (_, index) => `1.${(index * 7) % 5000}-rc1`)
  const text = [...lines, `2-${'x'.repeat(200)}`].join('\n')
  await page.context().grantPermissions(['clipboard-write'])
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text)
  await page.press('#versions', 'ControlOrMeta+A')
  await page.press('#versions', 'ControlOrMeta+V')
  await summarySays(page, '5001 versions')
  await page.locator('#rows li').nth(5000).waitFor({ state: 'attached' })
  const order = await textsOf(page, '#rows code')
  assert.deepEqual([order.length, order[1], order.at(-1)], [5001, '1.4999-rc1', '1.0-rc1'])
  await page.locator('#rows li').first().scrollIntoViewIfNeeded()
  assert.equal(await page.$eval('html', (html) => html.scrollWidth), 320)
}

export const checkPlayground = async (browser) => {
  const server = spawn(process.execPath, [SERVE, '0'], { stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)
    const page = await browser.newPage()
    const surprises = []
    page.on('request', (request) => {
      if (request.url().split('#')[0] !== url) surprises.push(request.url())
    })
    page.on('pageerror', (error) => surprises.push(error.message))
    page.on('console', (message) => surprises.push(message.text()))

    await page.goto(url)
    for (const check of [checkExample, checkParts, checkMarkupAndSharing, checkManyOnPhone])
      await check(page, url)
    assert.deepEqual(surprises, [])
  } finally {
    server.kill()
  }
}
