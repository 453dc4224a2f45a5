// Writes the findings of `audit` as a short page of text. Findings of one kind share a section,
// however many there are. A remedy is a registry, printed as JSON, that may fix a finding.
import { shortestJson } from '../../../registry/difference.js'
import { groupBy } from '../../../support/list.js'
import { quote } from '../../../support/text.js'
import type { Call, Outcome } from '../../plumbing/command.js'
import { PATCH_LEVEL } from '../../plumbing/scheme.js'
import { jsonOf, type Report } from './report.js'

/** The findings that share a section, because they have the same title and cause. */
type Topic = [Report, ...Report[]]

const MAX_EXAMPLES = 3

/**
 * How many topics get a full section. As many again get one line, and the rest are only counted.
 */
const MAX_SECTIONS = 12

const titleOf = ({ _tag, words = '', versions: [higher = ''] }: Report): string => {
  switch (_tag) {
    case 'UnknownSuffix':
      return words === '' ? 'Suffix without words' : `Unknown suffix ${quote(words)}`
    // One mistyped version, such as 20.0.1 for 12.0.1, can put hundreds of later versions out of
    // order. The title names that version, so all those findings share a section.
    case 'OutOfOrder':
      return `Out of order after ${quote(higher)}`
    case 'SameVersion':
      return 'Same version'
    case 'NoNumber':
      return 'No number'
    case 'SameNumber':
      return 'Same number'
    case 'NotRead':
      return 'Not read'
    case 'Skipped':
      return 'Skipped numbers'
    case 'NewName':
      return 'New name'
    case 'PrereleaseName':
      return `Prerelease tag ${quote(words)} as a name`
  }
}

const isGroup = ({ _tag }: Report): boolean => _tag === 'SameVersion' || _tag === 'SameNumber'

const casesOf = (report: Report): string[] => {
  const lines = report.versions.map(quote)
  if (isGroup(report)) return [lines.slice(0, 2).join(' = ')]
  return report._tag === 'OutOfOrder' ? lines.slice(1) : lines
}

const headline = (topic: Topic): string => {
  const cases = topic.flatMap(casesOf)
  const unit = isGroup(topic[0]) ? 'group' : 'line'
  const more = cases.length > MAX_EXAMPLES ? ', …' : ''
  return `${titleOf(topic[0])} (${cases.length} ${unit}${cases.length > 1 ? 's' : ''}): ${cases.slice(0, MAX_EXAMPLES).join(', ')}${more}`
}

const remedyLine = ({ meaning, registry }: Report['remedies'][number]): string =>
  `  Remedy (${meaning}): ${JSON.stringify(shortestJson(registry))}`

/** Puts a blank line between the sections that have any lines. */
const joinSections = (sections: ReadonlyArray<ReadonlyArray<string>>): string[] =>
  sections.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1)

/** The lines of one section. `said` holds the paragraphs already printed, so that none repeats. */
const sectionOf = (topic: Topic, said: Set<string>): string[] => {
  const once = (paragraph: string, indent: string): string[] => {
    if (said.has(paragraph)) return []
    said.add(paragraph)
    return [indent + paragraph]
  }
  const { advice, message } = topic[0]
  const { remedies } = topic.find((report) => report.remedies.length > 0) ?? topic[0]
  return [
    headline(topic),
    ...once(advice ?? message, '  '),
    ...remedies.flatMap((remedy) => [remedyLine(remedy), ...once(remedy.message, '    ')]),
  ]
}

const topicKey = (report: Report): string =>
  titleOf(report) + (report._tag === 'NoNumber' ? (report.cause ?? '') : '')

/**
 * The page for a whole list, with the most frequent topics first. It ends with the text `howToUse`
 * if it shows a remedy.
 */
export const pageOf = (reports: ReadonlyArray<Report>, howToUse: string): string[] => {
  const topics = Array.from(groupBy(reports, topicKey).values(), (same) => ({
    topic: same as Topic,
    size: same.flatMap(casesOf).length,
  }))
    .sort((a, b) => b.size - a.size)
    .map(({ topic }) => topic)
  const [shown, rest] = [topics.slice(0, MAX_SECTIONS), topics.slice(MAX_SECTIONS)]
  const said = new Set<string>()
  const brief = rest.slice(0, MAX_SECTIONS).map(headline)
  if (rest.length > MAX_SECTIONS)
    brief.push(`Rarer kinds of finding: ${rest.length - MAX_SECTIONS}. --json prints them all.`)
  const hasRemedy = shown.flat().some(({ remedies }) => remedies.length > 0)
  return joinSections([
    ...shown.map((topic) => sectionOf(topic, said)),
    brief,
    hasRemedy ? [howToUse] : [],
  ])
}

/** The page for `--new`. One tag has few findings, so each is printed with its whole message. */
export const paragraphsOf: typeof pageOf = (reports, howToUse) =>
  joinSections([
    ...reports.map((report) => [
      `${titleOf(report)}: ${quote(report.versions.at(-1) ?? '')}`,
      `  ${report.message}`,
      ...report.remedies.flatMap((remedy) => [remedyLine(remedy), `    ${remedy.message}`]),
    ]),
    reports.some(({ remedies }) => remedies.length > 0) ? [howToUse] : [],
  ])

const howToUseRemedy = ({ isSet }: Call): string => {
  const place = isSet('scheme') ? `, in place of --scheme ${PATCH_LEVEL}` : ''
  return `To use a remedy, save its JSON as a file, and pass that as --registry to every command${place}. Then audit again for the next one.`
}

/** The outcome of an audit: the findings as JSON or laid out by `write`, and status 1 if any. */
export const outcomeOf = (
  reports: ReadonlyArray<Report>,
  call: Call,
  write: typeof pageOf,
): Outcome => ({
  status: reports.length > 0 ? 1 : 0,
  lines: call.isSet('json') ? jsonOf(reports) : write(reports, howToUseRemedy(call)),
})
