// Usage: npm run playground [-- PORT]. It also writes the page to playground/dist/index.html.
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { buildPage } from './build.js'

const [port = '8123'] = process.argv.slice(2)
if (!/^\d+$/.test(port) || Number(port) > 65_535) {
  console.error('The port is a number up to 65535, as in: npm run playground -- 8124')
  process.exit(2)
}

const page = await buildPage()
const folder = join(import.meta.dirname, 'dist')
mkdirSync(folder, { recursive: true })
writeFileSync(join(folder, 'index.html'), page)

const server = createServer((request, response) => {
  if (request.url.split('?')[0] !== '/') response.writeHead(404).end()
  else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page)
})
server.on('error', ({ code }) => {
  console.error(`Port ${port} cannot be used (${code}). Name another: npm run playground -- 8124`)
  process.exit(2)
})
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/. Ctrl+C stops it.`),
)
