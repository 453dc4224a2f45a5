import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // One more than there are cores, because the tests of file locks spend their time waiting.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/package/**'],
          setupFiles: ['test/seed.ts'],
          // The package has no global state, so the files can share the modules that a worker has loaded.
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        // These install packages, so they need the npm registry and minutes.
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
