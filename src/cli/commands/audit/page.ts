// Writes the findings as a short page. Those of one kind share a section, however many there are.
import { groupBy } from '../../../support/list.js'

/** One case of a topic. The cases of a topic have one cause and one remedy. */
export interface Case {
  readonly title: string
  /** What a case is, in the singular. */
  readonly unit: string
  readonly example: string
  /** The message and any further remedy. Only those of a topic's first case are shown. */
  readonly advice: () => string[]
  /** Tells topics apart that have the same title. */
  readonly cause?: string
}

const MAX_EXAMPLES = 3

/** Sections beyond these get one line each, and then only a count. */
const MAX_SECTIONS = 12

const headline = (cases: ReadonlyArray<Case>): string => {
  const { title = '', unit = '' } = cases[0] ?? {}
  const examples = cases.slice(0, MAX_EXAMPLES).map(({ example }) => example)
  const more = cases.length > MAX_EXAMPLES ? ', …' : ''
  return `${title} (${cases.length} ${unit}${cases.length > 1 ? 's' : ''}): ${examples.join(', ')}${more}`
}

/** The most frequent topics come first. */
export const pageOf = (cases: ReadonlyArray<Case>): string[] => {
  const topics = [...groupBy(cases, ({ title, cause = '' }) => `${title} ${cause}`).values()].sort(
    (a, b) => b.length - a.length,
  )
  const sections = topics
    .slice(0, MAX_SECTIONS)
    .map((same) => [headline(same), ...(same[0]?.advice() ?? []).map((line) => `  ${line}`)])
  const rest = topics.slice(MAX_SECTIONS)
  const brief = rest.slice(0, MAX_SECTIONS).map(headline)
  if (rest.length > MAX_SECTIONS)
    brief.push(`Rarer kinds of finding that are not shown: ${rest.length - MAX_SECTIONS}.`)
  return [...sections, ...(brief.length > 0 ? [brief] : [])]
    .flatMap((lines) => ['', ...lines])
    .slice(1)
}
