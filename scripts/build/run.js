// Builds the package with tsdown.config.js. tsdown's own command would warn about Node 20 on every run.
import { build } from 'tsdown'

await build({ logLevel: 'warn' })
