// The URL gets the state only after a pause, so a reload in between takes it from the tab's storage.

const KEY = 'draft'

/** A browser may refuse storage. The URL then has to do. */
const attempt = <A>(work: () => A): A | undefined => {
  try {
    return work()
  } catch {
    return undefined
  }
}

export const saveDraft = (state: string): void => {
  attempt(() => {
    sessionStorage.setItem(KEY, state)
  })
}

/** What was last typed, if the page has just been reloaded. */
export const reloadedDraft = (): string | undefined => {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return visit?.type === 'reload'
    ? (attempt(() => sessionStorage.getItem(KEY)) ?? undefined)
    : undefined
}
