import fc from 'fast-check'

// FC_SEED and FC_RUNS turn any property into a longer search: see docs/contributing.md.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 20_261_221),
  numRuns: Number(process.env.FC_RUNS ?? 1000),
})
