// The URL gets the state only after a pause. An edit that it lacks waits in the tab's storage, for a
// visitor who reloads the page, or leaves it and comes back.

const KEY = 'draft'

/** A browser may refuse storage. The URL then has to do. */
const attempt = <A>(work: () => A): A | undefined => {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** A draft belongs to the URL at which it was typed. Neither text has a line break. */
export const saveDraft = (state: string): void => {
  attempt(() => {
    sessionStorage.setItem(KEY, `${location.hash}\n${state}`)
  })
}

export const dropDraft = (): void => {
  attempt(() => {
    sessionStorage.removeItem(KEY)
  })
}

/** What was last typed at this URL, unless the URL has got it since. */
export const readDraft = (): string | undefined => {
  const [hash, state] = attempt(() => sessionStorage.getItem(KEY))?.split('\n') ?? []
  return hash === location.hash ? state : undefined
}

/** Whether the visitor has come by a link or the address bar, and so expects what the URL says. */
export const isNewVisit = (): boolean => {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return visit?.type === 'navigate'
}
