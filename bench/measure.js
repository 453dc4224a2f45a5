const WARM_UP_ROUNDS = 8
const ROUNDS = 15
const MIN_ROUND_MS = 60

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** Repeats short work until a round is long enough to time. Gives milliseconds for one run. */
const timeRound = async (work) => {
  const start = performance.now()
  let runs = 0
  do {
    await work()
    runs++
  } while (performance.now() - start < MIN_ROUND_MS)
  return (performance.now() - start) / runs
}

/** The median time of each contender. They take turns, so that a slow moment hits them alike. */
export const race = async (contenders) => {
  const times = contenders.map(() => [])
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [index, work] of contenders.entries()) {
      const time = await timeRound(work)
      if (round >= 0) times[index].push(time)
    }
  }
  return times.map(median)
}

/** The bytes of heap that each result of `make` keeps alive. */
export const heapPerItem = (inputs, make) => {
  const kept = new Array(Math.max(inputs.length, 100_000)).fill(null)
  globalThis.gc()
  const before = process.memoryUsage().heapUsed
  for (let i = 0; i < kept.length; i++) kept[i] = make(inputs[i % inputs.length])
  globalThis.gc()
  return (process.memoryUsage().heapUsed - before) / kept.length
}
