// What speaks for a loose line being a release, taken by itself.
import type { LooseLine } from '../blocks/blocks.js'
import { dateBelow } from '../heading/first-line.js'
import type { Candidate, Reading } from '../heading/heading.js'
import { mentionsOnly } from './roles.js'

/** A loose line, and what it would say as a heading. */
export interface ReadLine {
  readonly loose: LooseLine
  readonly reading: Reading
}

/** A version at a line. */
export interface Placed {
  readonly line: number
  readonly candidate: Candidate
}

export interface Suspect extends ReadLine, Placed {
  /** It has a date, on the line or below it, or says that it has none yet. */
  readonly isDated: boolean
  readonly hasList: boolean
  /** Nothing about it suggests a sentence. */
  readonly isClean: boolean
  /** It would pass for a release with no other like it. */
  readonly isConvincing: boolean
  /** `Version 1.2`, and nothing else. */
  readonly isPlainTitle: boolean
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

export const suspectOf = ({ loose, reading }: ReadLine): Suspect | undefined => {
  if (reading.kind !== 'version' || isSentence(loose.text, reading.candidate)) return undefined
  const { candidate } = reading
  const { name, label, announced } = candidate
  const isText = loose.usually === 'text'
  const isDated = Boolean(candidate.date ?? dateBelow(loose.below)) || candidate.pending
  const hasList = loose.next === 'list'
  const isClean = !candidate.runsOn && (loose.standsApart || isDated)
  const speaksForItself = isDated || (!name && hasList && (isText || !label))
  return {
    loose,
    reading,
    line: loose.line,
    candidate,
    isDated,
    hasList,
    isClean,
    isConvincing: isClean && loose.next !== 'heading' && speaksForItself,
    isPlainTitle: isClean && announced && !name && !label,
  }
}
