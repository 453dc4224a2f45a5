import { readdirSync } from 'node:fs'

export const corpusNames = readdirSync(new URL('../fixtures/corpus', import.meta.url)).filter(
  (name) => !name.endsWith('.json'),
)
