// Uses the playground as a visitor would, on the server that `npm run playground` starts.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const SERVE = fileURLToPath(new URL('../playground/serve.js', import.meta.url))

const textsOf = (page, selector) => page.locator(selector).allTextContents()

const summarySays = (page, text) => page.locator('#summary', { hasText: text }).waitFor()

/** The versions whose rows have a note with this text. */
const notedWith = (page, text) =>
  page
    .locator('#rows li', { has: page.locator('.note', { hasText: text }) })
    .locator('code')
    .allTextContents()

const partsOf = (page) =>
  page.$$eval('#rows code span', (nodes) =>
    nodes.map((node) => `${node.title} ${node.textContent}`),
  )

/** Opens the page on a state, and waits until it shows that state's version. */
const openWith = async (page, url, state) => {
  await page.goto(`${url}#${new URLSearchParams(state)}`)
  await page.locator('#rows code', { hasText: state.versions }).waitFor()
}

/** Opens a new page on a list of versions, so that nothing of the last check is left on it. */
const openList = async (page, url, lines, state = {}) => {
  await page.goto('about:blank')
  await page.goto(`${url}#${new URLSearchParams({ ...state, versions: lines.join('\n') })}`)
}

const checkExample = async (page) => {
  assert.deepEqual(await textsOf(page, '#rows code'), [
    '1.1.5 (Topic) / Alpha 2',
    '1.0.10',
    '1.0.9-hotfix2',
    'Version 1.0.9',
    '1.0.post1',
    'v1.0',
    '1.0.0-rc.1+build.7',
    '1.0b10',
    '1.0.0-beta2',
  ])
  assert.deepEqual(await textsOf(page, 'li:has(.latest) code'), ['1.0.10'])

  // By keyboard alone: to the scheme, down to PyPI, and on to the range.
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Tab'])
    await page.keyboard.press(key)
  await page.keyboard.type('==1.0.*, >1.0.0')
  await summarySays(page, '1 in range')
  assert.deepEqual(await textsOf(page, '.match code'), ['1.0.10'])
  assert.deepEqual(await textsOf(page, '#errors mark'), [' ', ' ', '-'])
  await page.keyboard.type(', x')
  assert.equal(await page.locator('#range-error mark').textContent(), 'x')
}

const checkOrderFollowsScheme = async (page, url) => {
  const state = { scheme: 'lenient', range: '', versions: '1.0.0\n1.0.0-1\n1.0.0p1' }
  await page.goto(`${url}#${new URLSearchParams(state)}`)
  await summarySays(page, '3 versions')
  assert.deepEqual(await textsOf(page, '#rows code'), ['1.0.0', '1.0.0-1', '1.0.0p1'])
  await page.selectOption('#scheme', 'pypi')
  await summarySays(page, '2 versions')
  assert.deepEqual(await textsOf(page, '#rows code'), ['1.0.0-1', '1.0.0'])
  assert.deepEqual(await textsOf(page, '#errors mark'), ['p'])
  // The page saves its state after a pause, which could overwrite that of the next check.
  await page.waitForURL(/scheme=pypi/)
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
    ['rubygems', '7.1.0.rc2', 'number 7.1.0,prerelease .rc2'],
    ['composer', 'v2.1.x-dev', 'number 2.1.x,suffix -dev'],
    ['composer', 'dev-main', 'branch dev-main'],
    ['cargo', '0.9.0-rc.1+wasi', 'number 0.9.0,prerelease -rc.1,metadata +wasi'],
    ['nuget', '4.7.0.1-pre', 'number 4.7.0.1,prerelease -pre'],
    ['alpine', '9.6a_p1~abc-r2', 'number 9.6,letter a,suffix _p1,hash ~abc,revision -r2'],
  ]) {
    await openWith(page, url, { scheme, versions })
    assert.equal((await partsOf(page)).join(), expected)
  }
}

const checkNotes = async (page, url) => {
  for (const [scheme, range, versions, expected] of [
    ['lenient', '>=1.0.0', '1.0.0-1', /sorts below 1\.0\.0, but .* ignores its unknown suffix/],
    ['lenient', '<1.1.0', '1.1.0-1', /sorts below 1\.1\.0, but .* ignores its unknown suffix/],
    ['lenient', '<1.1.0', '1.1.0-0', /leaves out a prerelease/],
    ['lenient', '^1.0.0', '1.5-rc1', /leaves out a prerelease/],
    ['npm', '^1.0.0', '1.5.0-0', /leaves out a prerelease/],
    ['lenient', '<=1.0.0', '1.0.0-topic', /^$/],
    ['lenient', '>=1.0.0', '1.2.0-topic', /^$/],
    [
      'lenient',
      '^1.2',
      '1.9.0-test1',
      /^The suffix "test1" counts as a prerelease\. A range leaves/,
    ],
    ['lenient', '^1.2', '1.3.0-0', /^The suffix "0" counts as a prerelease\. A range leaves/],
    ['lenient', '^1.2', '2.0.0-test1', /sorts below 2\.0\.0, but .* only the numbers/],
    ['lenient', '<2', '2.0.0-0', /sorts below 2\.0\.0, but .* only the numbers/],
    ['lenient', '>=1.0.0 || >=1.0.0-0', '1.0.0-test1', /^$/],
    ['lenient', '>=1.0.0 || 1.5.0-rc1', '1.5.0-rc2', /Each side of a "\|\|"/],
    ['lenient', '>=1.5 <1.1.0', '1.1.0-jre', /^$/],
    ['lenient', '>=1.0.0-rc1', '1.0.0-0', /sorts above 1\.0\.0-rc1, but .* "-0" before every/],
    ['lenient', '>=2.0.0+50', '2.0.0+10', /^Unlike in npm, the build .* an earlier version/],
    ['lenient', '2.0.0+50 - 3', '2.0.0+10', /^Unlike in npm, the build .* an earlier version/],
    ['lenient', '>=2.0.0+50', '2.0.0', /^Builds count only if both/],
    ['lenient', '>=2.0.0+50', '2.0.0+60', /^$/],
    ['lenient', '>=2.0.0+50', '2.0.0-jre+60', /takes it for a later version than 2\.0\.0\+50/],
    ['npm', '>=2.0.0+50', '2.0.0+10', /^$/],
  ]) {
    await openList(page, url, [versions], { scheme, range })
    assert.match((await textsOf(page, '.note')).join(), expected, `${versions} in ${range}`)
  }
}

const checkPlacesOfFindings = async (page, url) => {
  const tests = [1, 2, 3, 4, 5].map((number) => `1.1-test${number}`)
  for (const [lines, git, expected] of [
    [['1.0', '', 'new', '1.1-foo'], false, ['Line 4']],
    [['1.0', ...tests], false, ['Lines 2, 3, 4 and 2 more']],
    [['1.1', '1.2', '1.01'], false, ['Lines 1 and 3']],
    [
      ['a-1.0', 'b-1.0', 'a-1.1-foo', 'b-1.1-foo', 'v1.0', 'v1.1-foo'],
      true,
      ['Line 3, package "a"', 'Line 4, package "b"', 'Line 6'],
    ],
  ]) {
    await openList(page, url, lines, { git })
    const places = (await textsOf(page, '#findings li')).map((text) => text.split(':')[0])
    assert.deepEqual(places, expected)
  }
}

const checkLetters = async (page, url) => {
  // In the first two, an "a" or a "b" with a digit is part of another word.
  const fixes = ['1.1p1-lab2', '1.2a-0b1f3c9', '1.3a', '1.4p1']
  const prereleases = ['2.4-test1', '2.3rc1.p2', '2.2b-2', '2.1b2']
  await openList(page, url, [...fixes, ...prereleases], { scheme: 'debian' })
  assert.deepEqual(await notedWith(page, 'needs a "~"'), prereleases)
}

const checkTildeNotes = async (page, url) => {
  for (const [scheme, lines, expected] of [
    ['rpm', ['1.0-0.1.rc1.fc39', '1.0-1.fc39'], []],
    ['rpm', ['1.0-0.1.rc1.fc39', '1.0-1.fc39', '1.0'], []],
    ['rpm', ['1.0-0.1.rc1.fc39'], []],
    ['rpm', ['1.0-rc1', '1.0-1'], []],
    ['rpm', ['1.0.rc1', '1.0.0'], []],
    ['rpm', ['1.0-2.rc1.fc39', '1.0-1.fc39'], ['1.0-2.rc1.fc39']],
    ['debian', ['1.0-0.1.rc1', '1.0-1'], []],
    ['debian', ['1.0-0rc1'], []],
    ['debian', ['1.0rc1-1', '1:1.0-1'], []],
    ['debian', ['1.0rc1-1', '1.0+dfsg-1'], []],
    ['debian', ['1.0-rc1', '1.0-1'], ['1.0-rc1']],
    ['debian', ['a-v1.0rc1', 'b-v1.0.0'], ['a-v1.0rc1']],
  ]) {
    await openList(page, url, lines, { scheme, git: lines[0].startsWith('a-') })
    assert.deepEqual(await notedWith(page, 'puts it after'), expected, `${scheme}: ${lines}`)
  }
  await openList(page, url, ['1.0-1', '1.0rc1-1', '1.0-2'], { scheme: 'debian' })
  assert.deepEqual(await notedWith(page, 'after the release "1.0-2"'), ['1.0rc1-1'])
}

const checkLatestNotes = async (page, url) => {
  const byRule = /looks like a prerelease, but .* counts as stable/
  for (const [scheme, lines, expected] of [
    ['lenient', ['19.0', '32.1.3-jre', '33.0.0-jre'], /"33\.0\.0-jre" on line 3 .* unknown suffix/],
    ['lenient', ['1.0', '1.1-test1', '2.0-rc1'], /"1\.1-test1" on line 2 .* unknown suffix/],
    ['lenient', ['1.1.0', '1.1.1a'], /"1\.1\.1a" on line 2 .* takes it for a prerelease/],
    ['npm', ['19.0.0', '33.0.0-jre'], /"33\.0\.0-jre" on line 2 .* takes it for a prerelease/],
    ['lenient', ['0.9-jre', '1.0', '2.0-rc1'], /^$/],
    ['maven', ['19.0', '33.0.0-jre'], /^$/],
    ['maven', ['0.1.0-test1'], byRule],
    ['maven', ['1.0', '1.1-nightly'], byRule],
    ['debian', ['0.1.0-test1'], byRule],
    ['debian', ['0.1.0~test1'], byRule],
    ['debian', ['1.0-0ubuntu1'], /^$/],
    ['rpm', ['0.1.0-test1'], byRule],
    ['rpm', ['1.0-0.1.rc1.fc39'], byRule],
    ['patch-level', ['2.0', '2.0b1'], byRule],
  ]) {
    await openList(page, url, lines, { scheme })
    assert.deepEqual(await textsOf(page, '.latest'), ['latest stable'])
    assert.match(
      (await textsOf(page, 'li:has(.latest) .note')).join(),
      expected,
      `${scheme}: ${lines}`,
    )
  }
  await openList(page, url, ['a-1.0', 'b-1.0', 'b-2.0-jre'], { git: true })
  assert.deepEqual(await notedWith(page, 'is later'), ['b-1.0'])
}

const checkLongLists = async (page, url) => {
  const linesOf = (length, lineAt) => Array.from({ length }, (_, index) => lineAt(index))
  const summary = () => page.locator('#summary').textContent()

  const prereleases = linesOf(1200, (index) => `2.${index}-rc1`)
  await openList(page, url, ['0.1', '0.2', '0.3', '1.0', ...prereleases], { range: '0.2' })
  assert.deepEqual((await textsOf(page, '#rows code, .gap')).slice(999), [
    '2.200-rc1',
    '200 more are not shown.',
    '1.0',
    '1 more is not shown.',
    '0.2',
    '1 more is not shown.',
  ])
  assert.equal(await summary(), '1204 versions, latest first · 1002 shown · 1 in range')

  await openList(page, url, [...linesOf(1500, (index) => `1.${index}`), ...prereleases], {
    range: '^1',
  })
  assert.equal(await page.locator('.match').count(), 1000)
  assert.equal((await textsOf(page, '.gap')).at(-1), '500 more are not shown. 500 are in range.')
  assert.match(await summary(), /2000 shown · 1500 in range, 500 of them not shown/)

  const packages = linesOf(1100, (index) => `pkg${index}@2.${index}.0`)
  await openList(page, url, [...packages, 'pkg0@1.0.0'], { range: '^1', git: true })
  assert.deepEqual(await textsOf(page, '.gap, .match code'), [
    '100 more are not shown. 100 are marked as latest.',
    'pkg0@1.0.0',
  ])
}

const checkRangeDoubts = async (page, url) => {
  for (const [state, expected] of [
    [{ range: '>=2.o' }, [/has "2\.o" at position 2/]],
    [{ range: '>=2.o', scheme: 'patch-level' }, []],
    [{ range: '>=1.0-jre' }, [/has "1\.0-jre"/]],
    [{ range: '2.0+' }, [/short form\. Write ">=2\.0"/]],
    [{ range: '>=1.0-jre < 3.o || 4 - 5' }, [/has "1\.0-jre"/, /has "3\.o"/]],
    [{ range: '^1 ||' }, [/empty alternative/]],
    [{ range: '~>2.1', scheme: 'npm' }, [/different things to different tools/]],
    [{ range: '>=1.0-hotfix2', tags: 'hotfix -2' }, []],
    [{ range: '>= 1.0b2 <3.0.0-0 || 4.x || 5 - 6' }, []],
  ]) {
    await openList(page, url, ['2.1.0'], state)
    const doubts = await textsOf(page, '#range-doubts p:has(mark)')
    assert.equal(doubts.length, expected.length, state.range)
    expected.forEach((pattern, index) => assert.match(doubts[index], pattern))
    assert.deepEqual(await textsOf(page, '.match code'), ['2.1.0'])
    assert.equal(await page.getAttribute('#range', 'aria-invalid'), 'false')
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

const checkOwnTags = async (page, url) => {
  await openWith(page, url, { scheme: 'lenient', range: '', versions: '1.0-hf2' })
  await page.fill('#versions', '1.0-hf2\n1.0')
  await summarySays(page, '2 versions')
  const shown = () => textsOf(page, '#rows code, #rows .details:nth-child(3)')
  assert.deepEqual(await shown(), ['1.0', '1000000', '1.0-hf2', '1000000'])

  await page.fill('#tags', '<b>x</b> 1\nhotfix: −2, hf\nearly')
  await page.waitForURL(/early/)
  await page.reload()
  assert.deepEqual(await shown(), ['1.0-hf2', '1000000.002002', '1.0', '1000000'])
  assert.deepEqual(await textsOf(page, '#tag-errors li'), [
    'Line 1: "<b>x</b>" is not a valid tag name. Use 1 to 64 letters. Write a line like "hotfix -2".',
    'Line 3: The word needs a whole number behind it, as its weight. Write a line like "hotfix -2".',
  ])
  assert.equal(await page.locator('b').count(), 0)

  await page.selectOption('#scheme', 'debian')
  await page.locator('#tags').waitFor({ state: 'hidden' })
  await page.waitForURL(/scheme=debian/)
}

const checkGitTags = async (page, url) => {
  await openWith(page, url, { scheme: 'lenient', range: '', versions: '0.1' })
  await page.fill('#versions', 'pkg-v1.10\nOpenSSL_1_1_1k\nrefs/tags/v1.9^{}')
  await summarySays(page, '3 not read')
  assert.match((await textsOf(page, '#errors li'))[0], /Or tick "Read git tags"/)
  await page.getByLabel('Read git tags').check()
  await page.waitForURL(/git=true/)
  await page.reload()
  assert.deepEqual(await textsOf(page, '#rows code'), [
    'pkg-v1.10',
    'refs/tags/v1.9^{}',
    'OpenSSL_1_1_1k → 1.1.1k',
  ])
}

const checkNamedTags = async (page, url) => {
  const versions = 'a-1.9\nb-2.0\na-1.10'
  await page.goto(`${url}#${new URLSearchParams({ scheme: 'maven', range: '', versions })}`)
  await page.locator('#tag-hint').waitFor()
  assert.equal(await page.locator('#range-help code').textContent(), '[1.0.0,1.1.0)')
  await page.getByLabel('Read git tags').check()
  await page.locator('#tag-hint').waitFor({ state: 'hidden' })
  assert.deepEqual(await textsOf(page, '#rows .name'), ['b', 'a', 'a'])
  assert.deepEqual(await textsOf(page, 'li:has(.latest) code'), ['b-2.0', 'a-1.10'])

  await page.selectOption('#scheme', 'npm')
  await page.fill('#versions', 'long-name@1.2.3_x\n1.9, 1.10')
  await summarySays(page, '2 not read')
  assert.deepEqual(await textsOf(page, '#errors mark'), ['_', ','])
  assert.match((await textsOf(page, '#errors li'))[1], /several versions/)
  await page.waitForURL(/long-name/)
}

const checkFindings = async (page, url) => {
  const state = { scheme: 'lenient', range: '', versions: '1.0\n1.1-test2\n1.01\n1.1' }
  await page.goto(`${url}#${new URLSearchParams(state)}`)
  await summarySays(page, '2 to check')
  assert.match((await textsOf(page, '#findings li')).join(), /"test" is no known tag.*same version/)
  assert.doesNotMatch((await textsOf(page, '#findings li')).join(), /channel|pars/)
  await page.fill('#tags', await page.locator('#findings kbd').textContent())
  await summarySays(page, '1 to check')
  await page.waitForURL(/test\+7/)
}

const checkHelp = async (page, url) => {
  await openWith(page, url, { scheme: 'lenient', versions: '1.0.1000' })
  assert.equal(
    (await textsOf(page, '#rows .details')).at(-1),
    'none: the third number may be at most 999',
  )
  assert.ok((await textsOf(page, '#built-in li')).includes('4: beta (b)'))
}

const checkReloadAtOnce = async (page) => {
  await page.fill('#versions', '7.7.7')
  await page.reload()
  assert.deepEqual(await textsOf(page, '#rows code'), ['7.7.7'])
}

const checkLatestMark = async (page, url) => {
  for (const [versions, expected] of [
    ['0.1.0-0\n0.2.0-beta1', ['0.2.0-beta1', 'latest prerelease']],
    ['0.1.0-rc1\n0.3.0-test1', ['0.3.0-test1', 'latest']],
  ]) {
    await page.goto(`${url}#${new URLSearchParams({ versions })}`)
    await page.locator('#rows code', { hasText: expected[0] }).waitFor()
    assert.deepEqual(await textsOf(page, 'li:has(.latest) code, .latest'), expected)
  }
}

const checkEdges = async (page, url) => {
  await openWith(page, url, { scheme: 'lenient', versions: 'a-1.0-rc1', git: true })
  assert.deepEqual(await textsOf(page, '.latest'), ['latest prerelease'])
  for (const scheme of ['debian', 'rpm']) {
    await openWith(page, url, { scheme, versions: `v2.0.${scheme.length}-rc1`, git: true })
    assert.match((await textsOf(page, '.note')).join(), /needs a "~"/)
  }
  const versions = 'a-v2.0.0-b1\nb-v2.0.0rc1\nc-v1.1.1a\nd-v2.0.0~rc1'
  await page.goto(`${url}#${new URLSearchParams({ scheme: 'debian', versions, git: true })}`)
  await summarySays(page, '4 versions')
  assert.deepEqual(await notedWith(page, 'needs a "~"'), ['b-v2.0.0rc1', 'a-v2.0.0-b1'])
  await page.goto(`${url}#scheme=maven`)
  await page.locator('#rows code', { hasText: '1.0b10' }).waitFor()
  assert.ok(await page.locator('#tag-hint').isHidden())
  await openWith(page, url, { versions: '1.13\tOwl' })
  assert.deepEqual(await textsOf(page, '#rows code'), ['1.13\tOwl'])
  await openWith(page, url, { scheme: 'maven', versions: 'v1.10' })
  assert.ok(await page.locator('#tag-hint').isVisible())
  await openWith(page, url, { scheme: 'npm', versions: 'v1.11.0' })
  assert.ok(await page.locator('#tag-hint').isHidden())
  await openWith(page, url, { versions: '1.12', tags: 'hotfix - 2' })
  assert.match((await textsOf(page, '#tag-errors li')).join(), /minus sign right before/)
}

const checkLeavingExample = async (page, url) => {
  await page.goto('about:blank')
  await page.goto(url)
  await page.fill('#versions', '8.8.8')
  assert.deepEqual([await page.inputValue('#range'), await page.inputValue('#tags')], ['', ''])
}

const checkTypedExample = async (page, url) => {
  await page.goto('about:blank')
  await page.goto(url)
  const typed = [await page.inputValue('#range'), await page.inputValue('#tags')]
  await page.fill('#range', typed[0])
  await page.fill('#tags', typed[1])
  await page.reload()
  await page.selectOption('#scheme', 'patch-level')
  await page.fill('#versions', '9.9.9')
  assert.deepEqual([await page.inputValue('#range'), await page.inputValue('#tags')], typed)
  await page.waitForURL(/9\.9\.9/)
}

const checkUrlAndBack = async (page, url) => {
  await page.goto('about:blank')
  await openWith(page, url, { versions: '6.1' })
  await openWith(page, url, { versions: '6.2' })
  await page.evaluate(() => globalThis.history.back())
  await page.locator('#rows code', { hasText: '6.1' }).waitFor()
  // Away before the URL has the new text, and back.
  await page.fill('#versions', '6.3')
  await page.goto('about:blank')
  await page.evaluate(() => globalThis.history.back())
  await page.locator('#rows code', { hasText: '6.3' }).waitFor()
  await page.waitForURL(/versions=6\.3/)
}

const checkFirstScreen = async (page, url) => {
  await page.setViewportSize({ width: 320, height: 568 })
  await page.goto('about:blank')
  await page.goto(url)
  for (const scheme of ['lenient', 'npm', 'maven', 'pypi']) {
    await page.selectOption('#scheme', scheme)
    await page.waitForURL(new RegExp(`scheme=${scheme}`))
    const { y, height } = await page.locator('#rows code').first().boundingBox()
    assert.ok(y + height <= 568, `In ${scheme}, the first result ends at ${y + height} px.`)
  }
  const label = await page.$eval(
    '.details',
    (node) => globalThis.getComputedStyle(node, '::before').content,
  )
  assert.match(label, /Stage/)
}

const checkTagsOnPhone = async (page, url) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await openWith(page, url, { scheme: 'lenient', versions: '0.3' })
  await page.getByText('Your own version tags').click()
  await page.fill('#tags', 'x'.repeat(300))
  await page.waitForURL(/xxx/)
  assert.equal(await page.$eval('html', (html) => html.scrollWidth), 320)
  const [field, result] = [page.locator('#tags'), page.locator('#rows')]
  assert.ok((await field.boundingBox()).y < (await result.boundingBox()).y)
  assert.ok(await page.locator('#built-in').isHidden())
  await page.fill('#tags', 'hotfix -2\nearly')
  await page.reload()
  assert.equal(await page.locator('#tag-count').innerText(), '(1 in force, 1 refused)')
  await page.getByText('Your own version tags').click()
  for (const check of [checkOwnTags, checkGitTags]) await check(page, url)
}

const checkManyOnPhone = async (page, url) => {
  await openWith(page, url, { scheme: 'lenient', versions: '0.2' })
  await page.setViewportSize({ width: 320, height: 640 })
  const lines = Array.from({ length: 30_000 }, (_, index) => `1.${(index * 7) % 30_000}-rc1`)
  const text = [...lines, `2-${'x'.repeat(200)}`].join('\n')
  await page.context().grantPermissions(['clipboard-write'])
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text)
  await page.press('#versions', 'ControlOrMeta+A')
  await page.press('#versions', 'ControlOrMeta+V')
  await summarySays(page, '30001 versions')
  const order = await textsOf(page, '#rows code')
  assert.deepEqual([order.length, order[1], order.at(-1)], [1000, '1.29999-rc1', '1.29001-rc1'])
  assert.equal(await page.locator('#rows li').last().textContent(), '29001 more are not shown.')
  await page.locator('#rows li').first().scrollIntoViewIfNeeded()
  assert.equal(await page.$eval('html', (html) => html.scrollWidth), 320)
}

const checkLinksOnPhone = async (page, url) => {
  const lines = Array.from({ length: 40 }, (_, index) => `1.${index}`)
  await page.goto('about:blank')
  await page.goto(
    `${url}#${new URLSearchParams({ versions: [...lines, 'new', '1.01'].join('\n') })}`,
  )
  for (const [text, list] of [
    ['1 not read', '#errors'],
    ['1 to check', '#findings'],
  ]) {
    await page.getByRole('button', { name: text }).click()
    const { y } = await page.locator(`${list} li`).boundingBox()
    assert.ok(y >= 0 && y < 640, `"${text}" leaves its line at ${y} px.`)
  }
}

const CHECKS = [
  checkExample,
  checkOrderFollowsScheme,
  checkParts,
  checkNotes,
  checkPlacesOfFindings,
  checkLetters,
  checkTildeNotes,
  checkLatestNotes,
  checkLongLists,
  checkRangeDoubts,
  checkMarkupAndSharing,
  checkOwnTags,
  checkGitTags,
  checkNamedTags,
  checkFindings,
  checkHelp,
  checkReloadAtOnce,
  checkLatestMark,
  checkEdges,
  checkLeavingExample,
  checkTypedExample,
  checkUrlAndBack,
  checkFirstScreen,
  checkTagsOnPhone,
  checkManyOnPhone,
  checkLinksOnPhone,
]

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
    for (const check of CHECKS) await check(page, url)
    assert.deepEqual(surprises, [])
  } finally {
    server.kill()
  }
}
