// What speaks for a loose line being a release, taken by itself.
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
  /** What the line would say as a heading. */
  readonly heading: VersionHeading
  /** It has a date, on the line or below it, or says that it has none yet. */
  readonly isDated: boolean
  readonly hasList: boolean
  /**
   * A line looks like `text` if words run on from its version, or if it is an undated line within a
   * paragraph. Any other looks like a `heading`, or with a date or a list of its own like a `release`.
   */
  readonly looksLike: 'text' | 'heading' | 'release'
}

/** Five words or more before a version are too many for a project's name. */
const LONG_NAME = /^(?:\S+ ){4}/

/** A sentence goes on behind the date: `1.0 (2010-01-31) to 1.9 are kept in another file`. */
const GOES_ON = /^(?:to|through|until|is|are|was|were|has|have|had|will|can) /

/** The line may also be the end of a sentence: `… will disappear in libarchive 4.0.` */
const isSentence = (text: string, candidate: Candidate): boolean => {
  const { name = '', date, label } = candidate
  return (
    (name.includes(' ') && !date && text.endsWith('.')) ||
    LONG_NAME.test(name) ||
    GOES_ON.test(label) ||
    mentionsOnly(candidate)
  )
}

/** Gives nothing for a line that is a sentence, or has no version. */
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
