import fc from 'fast-check'
import { runs } from './helpers.js'

// FC_SEED and FC_RUNS turn any property into a longer search: see CONTRIBUTING.md.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20_261_221),
  ...runs(1000),
})
