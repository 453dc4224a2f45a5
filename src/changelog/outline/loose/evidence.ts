// Collects the signs that a loose line is a release, without comparing it with other such lines. A
// loose line has no heading markup but may still start a release, as `1.2 (March 2024)` does.
import type { LooseLine } from '../../blocks/blocks.js'
import { dateBelow } from '../../heading/first-line.js'
import {
  hasVersion,
  type Candidate,
  type Heading,
  type VersionHeading,
} from '../../heading/heading.js'
import { mentionsOnly } from '../roles.js'

export interface Evidence {
  readonly loose: LooseLine
  /** The line, parsed as if it were a heading. */
  readonly heading: VersionHeading
  /** Whether there is a date on the line or below it, or the line says that it is not out yet. */
  readonly isDated: boolean
  readonly hasList: boolean
  /**
   * How much the line looks like a release. It is `text` if words directly follow the version, as
   * in `1.2 adds`, or if the line has no date and is inside a paragraph. Otherwise it is `release`
   * if a date or a list of changes backs it up, and `heading` if not.
   */
  readonly looksLike: 'text' | 'heading' | 'release'
}

/** Five words or more before a version are too many for a project's name. */
const LONG_NAME = /^(?:\S+ ){4}/

/**
 * Words that continue a sentence after the version and the date, as in
 * `1.0 (2010-01-31) to 1.9 are kept in another file`.
 */
const GOES_ON = /^(?:to|through|until|is|are|was|were|has|have|had|will|can) /

/**
 * Whether the line is part of a sentence. That includes the last line of a wrapped sentence, such
 * as `will disappear in libarchive 4.0.`
 */
const isSentence = (text: string, candidate: Candidate): boolean => {
  const { name = '', date, label } = candidate
  return (
    (name.includes(' ') && !date && text.endsWith('.')) ||
    LONG_NAME.test(name) ||
    GOES_ON.test(label) ||
    mentionsOnly(candidate)
  )
}

/** Gives undefined if the line has no version or is part of a sentence. */
export const evidenceFor = (loose: LooseLine, heading: Heading): Evidence | undefined => {
  if (!hasVersion(heading) || isSentence(loose.text, heading.candidate)) return undefined
  const { name, label, date, pending, runsOn } = heading.candidate
  const isDated = Boolean(date ?? dateBelow(loose.below)) || pending
  const hasList = loose.next === 'list'
  const isText = runsOn || !(loose.standsApart || isDated)
  const leadsChanges = hasList && !name && (loose.usually === 'text' || !label)
  const isRelease = loose.next !== 'heading' && (isDated || leadsChanges)
  const looksLike = isText ? 'text' : isRelease ? 'release' : 'heading'
  return { loose, heading, isDated, hasList, looksLike }
}
