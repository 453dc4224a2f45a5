import { quote } from '../../support/text.js'
import { lineOf } from '../heading/heading.js'
import { warning, type Warning } from '../records/changelog.js'
import type { Headings } from './headings.js'
import { mentionsOnly } from './roles.js'

const unread = (line: number, text: string): Warning =>
  warning(
    'UnreadRelease',
    line,
    `${quote(text)} looks like a release, and is not read as one. Set it like the others, or reword it.`,
  )

/** What may be a release and is not read as one, though it stands within the list. */
export const unreadWarnings = ({ blocks, readings, roles, doubtful }: Headings): Warning[] => {
  const warnings = doubtful.map(({ line, text }) => unread(line + 1, text))
  if (blocks.unclosed !== undefined) {
    const message = 'This code block or comment hides the rest of the document. Close it.'
    warnings.push(warning('UnclosedBlock', blocks.unclosed + 1, message))
  }
  if (!roles.includes('other')) return warnings

  // A heading with a version, on the level of a release and with the same words before it.
  const looks = readings.map((reading) =>
    reading.kind === 'version' && reading.candidate.levels > 1 && !mentionsOnly(reading.candidate)
      ? `${reading.heading.level} ${reading.candidate.lead}`
      : undefined,
  )
  const ofReleases = new Set(looks.filter((look, index) => look && roles[index] === 'release'))
  return warnings.concat(
    readings
      .filter((_, index) => roles[index] === 'other' && ofReleases.has(looks[index]))
      .map((reading) => unread(lineOf(reading), reading.title)),
  )
}
