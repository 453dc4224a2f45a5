// Writes the generated files. With --check, it fails instead where one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { apiFiles } from './api/page.js'
import { schemeFiles } from './schemes.js'

const isCheck = process.argv.includes('--check')

const write = async (files) => {
  for (const [path, source] of Object.entries(files)) {
    const filepath = join(import.meta.dirname, '..', path)
    const text = await format(source, { ...(await resolveConfig(filepath)), filepath })
    if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue
    if (isCheck) {
      console.error(`${path} is out of date. Run "npm run generate".`)
      process.exitCode = 1
    } else writeFileSync(filepath, text)
  }
}

await write(schemeFiles())
// The reference is read from the source, so it comes after the generated source files.
await write(apiFiles())
