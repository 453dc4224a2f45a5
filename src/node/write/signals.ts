import { setImmediate } from 'node:timers/promises'

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/**
 * Runs synchronous work to its end, even if the process is interrupted meanwhile. The interrupt then
 * has its usual effect: it reaches the program's own listeners, or else ends the process.
 */
export const uninterrupted = async <A>(work: () => A): Promise<A> => {
  const passOn = (signal: NodeJS.Signals): void => {
    process.off(signal, passOn)
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
  for (const signal of INTERRUPTS) process.prependListener(signal, passOn)
  try {
    return work()
  } finally {
    // Node looks for signals once in each turn of its loop, and may be past that point in this one.
    await setImmediate()
    await setImmediate()
    for (const signal of INTERRUPTS) process.off(signal, passOn)
  }
}
