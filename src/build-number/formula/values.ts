// Takes a version apart for a build-number formula, and refuses any part that the formula cannot
// hold. A "tag" is a known word of the suffix, such as `rc`. A "stage" is a formula's entry for one
// tag or for the release.
import type { Either } from 'fp-ts/lib/Either.js'
import { reread } from '../../parse/reread.js'
import { withoutReleaseWords } from '../../suffix/release-words.js'
import { left, right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { weightedTags, type Tag, type Version } from '../../version/version.js'
import { ONLY_IN_SORT_KEY } from '../parts.js'
import type { Misfit } from './errors.js'
import type { FactorTerm, Formula, Stage, Term } from './formula.js'

/** The parts of a version that a formula can hold. A release has the tag number 0. */
export interface Values extends Readonly<Record<FactorTerm['part'], number>> {
  /** The version's tag, or `undefined` for a release. */
  readonly tag: Tag | undefined
}

/** The name of each part in error messages. */
export const PART_NAMES = {
  major: 'major',
  minor: 'minor',
  patch: 'patch',
  fourth: 'fourth number',
  tagNumber: 'tag number',
  build: 'build counter',
} as const

const COUNTER = /^\d+$/

/**
 * One word with an optional number, such as `test` or `test.2`. Only a suffix of this form can be
 * turned into a tag by registering its word.
 */
const WORD_AND_NUMBER = /^\p{L}+(?:[-_. ]?\d+)?$/u

const adviceOnSuffix = (suffix: string): string => {
  if (COUNTER.test(suffix)) return `Write it as +${suffix}, and give "build" a factor`
  return WORD_AND_NUMBER.test(suffix)
    ? 'Register its word as a tag and add that to "stages", or write a tag such as rc1'
    : 'Leave it out, or write a tag such as rc1 or a counter such as +185 in its place'
}

/** Finds a part that no formula can hold, such as an epoch or a second tag. */
const foreignPart = (version: Version): Misfit | undefined => {
  const tags = weightedTags(version)
  const counts = [
    ['epoch', version.epoch, 0],
    ['extra number', Math.max(0, ...version.extra.slice(1)), 0],
    ['tag count', tags.length, 1],
    ['extra tag number', Math.max(0, ...tags.flatMap(({ extra }) => extra)), 0],
  ] as const
  for (const [part, value, limit] of counts)
    if (value > limit) return { part, value, limit, advice: ONLY_IN_SORT_KEY }

  const suffix = unwrap(version.branch)
  if (suffix !== undefined)
    return { part: 'suffix', value: suffix, limit: 0, advice: adviceOnSuffix(suffix) }
  const metadata = unwrap(version.metadata)
  if (metadata === undefined || COUNTER.test(metadata)) return undefined
  const advice = 'Write a counter such as +185, and give "build" a factor'
  return { part: 'metadata', value: metadata, limit: 0, advice }
}

/**
 * Whether a stage is the one for `tag`, or the one for the release if there is no tag. The weights
 * are compared too, because a registry may have a prerelease tag that is named `stable`.
 */
export const isStageOf =
  (tag: Tag | undefined) =>
  ({ name, weight }: Stage): boolean =>
    tag ? name === tag.type && weight === tag.weight : weight === 0

/** Finds a part that the version uses, but for which this formula has no factor or stage. */
const unplacedPart = (terms: ReadonlyArray<Term>, values: Values): Misfit | undefined => {
  const { tag } = values
  const stages = terms.flatMap((term) => (term.part === 'stages' ? term.stages : []))
  if (tag && !stages.some(isStageOf(tag)))
    return { part: 'tag', value: tag.type, limit: 0, advice: `Add ${quote(tag.type)} to "stages"` }

  for (const part of Object.keys(PART_NAMES) as FactorTerm['part'][]) {
    // A tag that is written without a number has the number 1.
    const limit = part === 'tagNumber' && tag ? 1 : 0
    const value = values[part]
    if (value !== limit && !terms.some((term) => term.part === part))
      return { part: PART_NAMES[part], value, limit, advice: `Give "${part}" a factor` }
  }
  return undefined
}

export const valuesOf = ({ registry, sums }: Formula, given: Version): Either<Misfit, Values> => {
  const version = withoutReleaseWords(reread(given, registry))
  const [tag] = weightedTags(version)
  const { major, minor, patch, extra, metadata } = version
  const values = {
    major,
    minor,
    patch,
    fourth: extra[0] ?? 0,
    tag,
    tagNumber: tag?.number ?? 0,
    build: Number(unwrap(metadata) ?? 0),
  }
  const terms = sums.flatMap((sum) => sum.terms)
  const misfit = foreignPart(version) ?? unplacedPart(terms, values)
  return misfit ? left(misfit) : right(values)
}
