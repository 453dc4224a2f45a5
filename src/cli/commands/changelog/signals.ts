const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/**
 * While a signal has a listener, Node acts on it only between two synchronous steps. A write is one
 * such step, so an interrupt during `work` still ends the process, but leaves no temporary file.
 */
export const interruptBetweenSteps = async <A>(work: () => Promise<A>): Promise<A> => {
  const end = (signal: NodeJS.Signals): void => {
    process.off(signal, end)
    process.kill(process.pid, signal)
  }
  for (const signal of INTERRUPTS) process.on(signal, end)
  try {
    return await work()
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, end)
  }
}
