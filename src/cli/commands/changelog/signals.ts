const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/**
 * Runs `work` so that a signal such as Ctrl-C cannot end the process in the middle of a file write.
 * While a signal has a listener, Node handles it only after the running synchronous code, and the
 * write is synchronous. The listener then raises the signal again, so the process still ends, but
 * leaves no temporary file behind.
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
