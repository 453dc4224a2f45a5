import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { linksOf, pages, readme, ROOT } from './pages.js'

const anchorsOf = ({ path, tokens }) =>
  tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) =>
      content
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
    .map((anchor) => `${path}#${anchor}`)

test('every link leads to a file or a heading', () => {
  const anchors = pages.flatMap(anchorsOf)
  const isBroken = (link) => !anchors.includes(link) && !existsSync(join(ROOT, link))
  expect(pages.flatMap(linksOf).filter(isBroken)).toEqual([])
})

test('the README links to every page', () => {
  expect(linksOf(readme)).toEqual(expect.arrayContaining(pages.slice(1).map(({ path }) => path)))
})
