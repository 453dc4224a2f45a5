// The tests of a cut put their changelogs together from these pieces.

export const notes = '- new'

/** Unreleased before a cut, and after it. */
export const OPEN = '## Unreleased\n- b\n'
export const FRESH = '## Unreleased\n\n'

/** An old release, and the heading that a cut writes after it. */
export const OLD = '## 1.0 (2020-01-15)\n- a\n'
export const NEW = '## 1.1 (2024-03-02)\n'

/** The old release in other styles. */
export const DASHED = '## 1.0 - 2024-01-01\n- a\n'
export const UNDATED = '## 1.0\n- a\n'

/** An old release with blank lines and three numbers, and the heading that a cut writes after it. */
export const SPACED = '## 1.0.0 (2020-01-15)\n\n- a\n'
export const NEW_HEADING = '## 1.1.0 (2024-03-02)'

/** Puts a heading with one change above the old releases. */
export const above = (heading, old = SPACED) => `${heading}\n\n- b\n\n${old}`

/** The start of the refusal of a name that no entry has. */
export const UNKNOWN = 'No single heading'

/** The releases of two packages. */
export const CORE = '## core@1.0 - 2024-01-02\n- a\n'
export const CLI = '## cli@1.0 - 2024-01-01\n- a\n'

/** The definition of an Unreleased link that starts at this tag. */
export const since = (start) => `[Unreleased]: /compare/${start}...HEAD`
