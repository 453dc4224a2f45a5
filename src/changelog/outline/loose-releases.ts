// Decides which loose lines are releases. One line proves little, so lines that are set alike are
// judged together, and by whether their versions fit between the releases that are known.
import { sortKey } from '../../compare/index.js'
import { groupBy } from '../../support/list.js'
import type { LooseLine } from '../blocks/blocks.js'
import { dateBelow } from '../heading/first-line.js'
import type { Candidate, Reading } from '../heading/heading.js'
import { follows, trendOf } from './order.js'
import { mentionsOnly } from './roles.js'

/** A version at a line. */
export interface Placed {
  readonly line: number
  readonly candidate: Candidate
}

type Suspect = Placed & LooseLine

export interface Verdict {
  readonly releases: ReadonlyArray<LooseLine>
  /** Those that look like a release of this file, and are not taken for one. */
  readonly doubtful: ReadonlyArray<LooseLine>
}

/** A file has changed its style a few times at most. Rarer styles are no more than doubted. */
const MAX_STYLES = 8

const isDated = ({ candidate, below }: Suspect): boolean =>
  candidate.date !== undefined || candidate.pending || dateBelow(below) !== undefined

/** Five words or more before a version are no project's name. */
const LONG_NAME = /^(?:\S+ ){4}/

/** It may also be the end of one: `… will disappear in libarchive 4.0.` */
const isSentence = (text: string, candidate: Candidate): boolean => {
  const { name = '', date } = candidate
  return (
    mentionsOnly(candidate) ||
    LONG_NAME.test(name) ||
    (name.includes(' ') && !date && text.endsWith('.'))
  )
}

/** Whether nothing about the line suggests a sentence. */
const isClean = (suspect: Suspect): boolean =>
  !suspect.candidate.runsOn && (suspect.standsApart || isDated(suspect))

/** Whether the line would pass for a release with no other like it. */
const isConvincing = (suspect: Suspect): boolean => {
  const { candidate, next, usually } = suspect
  if (!isClean(suspect) || next === 'heading') return false
  if (isDated(suspect)) return true
  return candidate.name === undefined && next === 'list' && (usually === 'text' || !candidate.label)
}

/** The lines that are set alike and have the same words before their version, the surest kind first. */
const groupsOf = (suspects: ReadonlyArray<Suspect>): Suspect[][] => {
  const groups = groupBy(suspects, ({ style, candidate }) => `${style} ${candidate.lead}`)
  const weigh = (group: Suspect[]): number =>
    group.filter(isClean).length + 2 * group.filter(isConvincing).length
  return Array.from(groups.values(), (group) => ({ group, weight: weigh(group) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ group }) => group)
}

/** Those whose version lies between the known releases above and below them. */
const inOrder = (suspects: ReadonlyArray<Suspect>, known: ReadonlyArray<Placed>): Suspect[] => {
  const trend = trendOf(known.map(({ candidate }) => candidate.version))
  let index = 0
  return suspects.filter(({ line, candidate: { version } }) => {
    while ((known[index]?.line ?? Infinity) < line) index++
    const above = known[index - 1]?.candidate.version
    const below = known[index]?.candidate.version
    return (!above || follows(above, version, trend)) && (!below || follows(version, below, trend))
  })
}

const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line

/** Whether at least two versions differ, and two of three steps go the same way. */
const runsInOrder = (group: ReadonlyArray<Suspect>): boolean => {
  const versions = group.map(({ candidate }) => candidate.version)
  const trend = trendOf(versions)
  const steps = versions.filter((next, index) => follows(versions[index - 1] ?? next, next, trend))
  return steps.length > 0 && 3 * steps.length >= 2 * (versions.length - 1)
}

/** `Version 1.2`, and nothing else on the line. */
const isPlainTitle = (suspect: Suspect): boolean => {
  const { announced, name, label } = suspect.candidate
  return isClean(suspect) && suspect.usually === 'text' && announced && !name && !label
}

/** With no release known yet, a style needs one line that speaks for itself, or several in order. */
const opensList = (group: ReadonlyArray<Suspect>): boolean =>
  group.some((suspect) => isConvincing(suspect) || isPlainTitle(suspect)) ||
  runsInOrder(
    group.filter((suspect) => isClean(suspect) || isDated(suspect) || suspect.next === 'list'),
  )

/** Beside known releases, half of a style's convincing lines must fit among them. */
const joinsList = (group: ReadonlyArray<Suspect>, known: ReadonlyArray<Placed>): boolean => {
  const name = group[0]?.candidate.name
  const isOurs = known.some(({ candidate }) => candidate.name === name) && name !== undefined
  const convincing = group.filter(
    (suspect) => isConvincing(suspect) || (isOurs && isClean(suspect) && suspect.next === 'list'),
  )
  return convincing.length > 0 && 2 * inOrder(convincing, known).length >= convincing.length
}

/** `headings` are the releases that have one. A loose line with the version of one only mentions it. */
export const judgeLooseLines = (
  readings: ReadonlyArray<readonly [LooseLine, Reading]>,
  headings: ReadonlyArray<Placed>,
): Verdict => {
  const all = readings.flatMap(([loose, reading]) =>
    reading.kind === 'version' && !isSentence(loose.text, reading.candidate)
      ? { ...loose, candidate: reading.candidate }
      : [],
  )
  const keyOf = ({ candidate }: Placed): string => sortKey(candidate.version)
  const taken = new Set(all.length > 0 ? headings.map(keyOf) : [])
  const suspects = taken.size > 0 ? all.filter((suspect) => !taken.has(keyOf(suspect))) : all

  let known = headings
  let releases: Suspect[] = []
  let doubtful: Suspect[] = []
  const accept = (lines: ReadonlyArray<Suspect>): void => {
    releases = releases.concat(lines)
    known = known.concat(lines).sort(byLine)
  }
  const groups = groupsOf(suspects.filter(({ usually }) => usually !== 'code'))
  for (const group of groups.slice(0, MAX_STYLES)) {
    const isFirst = known.length === 0
    if (!(isFirst ? opensList(group) : joinsList(group, known))) continue
    // Among changes, only a convincing line is a release.
    const isSure = isFirst || group[0]?.usually === 'text' ? isClean : isConvincing
    accept(group.filter(isSure))
    const rest = group.filter(
      (suspect) => !isSure(suspect) && (isFirst || suspect.usually === 'text'),
    )
    const fitting = new Set(inOrder(rest, known))
    const isRelease = (suspect: Suspect): boolean =>
      fitting.has(suspect) &&
      (isDated(suspect) ||
        suspect.next === 'list' ||
        (suspect.standsApart && !suspect.candidate.label))
    doubtful = doubtful.concat(
      rest.filter(
        (suspect) => !isRelease(suspect) && suspect.standsApart && suspect.next === 'list',
      ),
    )
    accept(rest.filter(isRelease))
  }

  const judged = new Set([...releases, ...doubtful])
  const names = new Set(known.map(({ candidate }) => candidate.name))
  const left = suspects.filter((suspect) => !judged.has(suspect) && isConvincing(suspect))
  const isOwn = ({ candidate }: Placed): boolean => !candidate.name || names.has(candidate.name)
  const fitting = new Set(inOrder(left, known))
  const looksLikeOne = (suspect: Suspect): boolean =>
    isOwn(suspect) &&
    (suspect.usually === 'text'
      ? isDated(suspect) || fitting.has(suspect)
      : isDated(suspect) && fitting.has(suspect))
  return { releases: releases.sort(byLine), doubtful: doubtful.concat(left.filter(looksLikeOne)) }
}
