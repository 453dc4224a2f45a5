// The links of releases name their tags, so a new release needs new ones.
import type { Version } from '../../version/index.js'

/** `…/compare/v1.1...v1.2`, as GitHub, GitLab and Gitea have it. */
const COMPARISON = /(\/compare\/)(\S{1,200}?)(\.{2,3})([^\s?#)>"'.](?:\.?[^\s?#)>"'.]){0,200})/

/** What a tag has before its version: `v` or `pkg@`. */
const TAG_PREFIX = /^.{0,200}?(?=(?<![\d.])\d+\.\d)/

export const bareText = ({ original }: Version): string => original.replace(/^\D+/, '').trim()

const tagLike = (model: string, version: Version): string =>
  (TAG_PREFIX.exec(model)?.[0] ?? '') + bareText(version)

const withComparison = (
  text: string,
  ends: (from: string, to: string) => [from: string, to: string],
): string =>
  text.replace(
    COMPARISON,
    (_, start: string, from: string, dots: string, to: string) => start + ends(from, to).join(dots),
  )

/** Not `master...develop`, which stays right from one release to the next. */
export const comparesToTag = (text: string): boolean =>
  TAG_PREFIX.test(COMPARISON.exec(text)?.[2] ?? '')

/** The link of Unreleased, from the new release on: `v1.1...HEAD` becomes `v1.2...HEAD`. */
export const startingAt = (text: string, version: Version): string =>
  comparesToTag(text) ? withComparison(text, (from, to) => [tagLike(from, version), to]) : text

/** The link of the release that Unreleased or a pending one becomes: `v1.1...v1.2`. */
export const endingAt = (text: string, version: Version): string =>
  withComparison(text, (from) => [from, tagLike(from, version)])

/** Beside these, the old version is only part of another: the `1.2` of `1.1.2.0`. */
const NUMBER_BEFORE = /\d\.?$/
const NUMBER_AFTER = /^\.?\d/

/** The text for the release after `previous`, with its version and its comparison moved on. */
export const movedOn = (text: string, previous: Version, version: Version): string => {
  const old = bareText(previous)
  const pieces = text.split(old)
  const isInNumber = (index: number): boolean =>
    NUMBER_BEFORE.test(pieces[index - 1]?.slice(-2) ?? '') || NUMBER_AFTER.test(pieces[index] ?? '')
  const renamed = pieces
    .map((piece, index) => (index === 0 ? '' : isInNumber(index) ? old : bareText(version)) + piece)
    .join('')
  const to = COMPARISON.exec(text)?.[4]
  return to ? withComparison(renamed, () => [to, tagLike(to, version)]) : renamed
}
