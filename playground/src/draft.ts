// The page writes its fields to the URL only after a pause in typing. Until then, they are kept as
// a draft in the tab's storage, so that a visitor who reloads or leaves the page loses no edit.

const KEY = 'draft'

/** Ignores the error of a browser that refuses storage. The page then relies on the URL alone. */
const attempt = <A>(work: () => A): A | undefined => {
  try {
    return work()
  } catch {
    return undefined
  }
}

/**
 * Stores the draft with the fragment of the URL at which it was typed. Both are URL-encoded, so a
 * line break can separate them.
 */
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

/** The draft that was typed at the current URL. There is none once the URL has been updated. */
export const readDraft = (): string | undefined => {
  const [hash, state] = attempt(() => sessionStorage.getItem(KEY))?.split('\n') ?? []
  return hash === location.hash ? state : undefined
}

/** Whether the visitor has come by a link or the address bar, and so expects what the URL says. */
export const isNewVisit = (): boolean => {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return visit?.type === 'navigate'
}
