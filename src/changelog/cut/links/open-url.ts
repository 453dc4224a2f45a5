// An open link compares a release with a branch, as `v1.1...HEAD` does, and its base is the version
// at which it starts. A cut of 1.2 closes the link to `v1.1...v1.2` for the new release, and
// reopens it as `v1.2...HEAD` for Unreleased.
import { lt } from '../../../compare/compare.js'
import type { Registry } from '../../../registry/registry.js'
import type { Version } from '../../../version/version.js'
import {
  isComparison,
  ownTag,
  releaseNamed,
  split,
  splitUrl,
  TWO_ENDS,
  type History,
  type Linked,
} from './history.js'
import { joinWith, mentionsIn, names, tagLike, versionOf } from './mentions.js'

/** A branch name at one end of a comparison. Azure DevOps writes `GB` before a branch. */
const BRANCH =
  /(?<=[/=]|\.\.|%0D)(?:GB)?(?:HEAD|main|master|trunk|dev|develop|development)(?=[&#?]|\.\.|%0D|\/?$)/i

/**
 * The version at which an open link starts, as the link spells it: `v1.1` for `v1.1...HEAD`.
 * Returns `undefined` unless there is exactly one such version.
 */
export const startOf = (
  url: string,
  releases: ReadonlyArray<Pick<Linked, 'version'>>,
  registry: Registry,
): string | undefined => {
  if (!isComparison(url) && !BRANCH.test(url)) return undefined
  const known = releases.map(({ version }) => version)
  const mentions = mentionsIn(splitUrl(url, known, registry))
  const released = mentions.filter((mention) => known.some((version) => names(mention, version)))
  const candidates = released.length > 0 ? released : mentions
  return new Set(candidates).size === 1 ? candidates[0] : undefined
}

/**
 * Spells `version` as a git tag. The newest release's link is the best guide to how tags are
 * written today. But a link to a page may lead to a site without git tags, so `base` is the guide
 * instead if it names that same release.
 */
const tagOf = (version: Version, base: string, history: History): string => {
  const [newest] = history.earlier
  const yields = newest && names(base, newest.version) && !isComparison(newest.url ?? '')
  const model = (yields ? undefined : ownTag(newest, history)) ?? base
  return tagLike(model, releaseNamed(model, history), version)
}

/** A numbered suffix that is left in a git tag after its version: `-foo.3` in `v1.1-foo.3`. */
const NUMBERED_REST = /^(?:[-+_]|%2B)(?:[a-z]{1,40}[-._]?){0,3}\d{1,20}/i

/**
 * Whether a numbered suffix follows `base` in the URL and occurs in no release's link. Such a
 * suffix belongs to one release, so copying it would produce a wrong git tag.
 */
const hasStraySuffix = (url: string, base: string, history: History): boolean => {
  const pieces = split(url, history)
  const rest = NUMBERED_REST.exec(pieces[pieces.indexOf(base) + 1] ?? '')?.[0]
  return rest !== undefined && !history.earlier.some((release) => release.url?.includes(rest))
}

/** The part of a git tag before its version, within a URL: `GT`, `pkg@` or `pkg-`. */
const TAG_NAME = /(?<=[/=]|\.\.|%0D)(?:(?!\.\.|%0D)[^/=]){0,200}$/i

/**
 * The start of a git tag or a branch in a query parameter. There the name includes any slashes, as
 * in `=refs/tags/v1.1`.
 */
const IN_VALUE = String.raw`(?<==|=[^=&]{0,200}(?:\.\.|%0D))(?:(?!\.\.|%0D)[^=&]){0,200}?`
const NAME_IN_VALUE = new RegExp(`${IN_VALUE}$`, 'i')
const BRANCH_VALUE = new RegExp(IN_VALUE + BRANCH.source, 'i')

/** The versions needed to close a link: its `base`, and the two ends of the closed link. */
interface Ends {
  readonly base: string
  readonly from: string
  readonly to: string
}

const withTag = (text: string, base: string, tag: string, history: History): string =>
  joinWith(split(text, history), (mention) => (mention === base ? tag : mention))

/**
 * Closes a URL of the form `…/compare/LEFT...RIGHT`. Both ends become copies of the end that has
 * the git tag, so `pkg@1.1...HEAD` becomes `pkg@1.1...pkg@1.2`.
 */
const closedAtBothEnds = (url: string, ends: Ends, history: History): string | undefined => {
  const [, head, left = '', sign = '', right = '', end = ''] = TWO_ENDS.exec(url) ?? []
  if (head === undefined) return undefined
  const { base, from, to } = ends
  const isOldestFirst = left.includes(base)
  const tagged = (tag: string): string => withTag(isOldestFirst ? left : right, base, tag, history)
  return head + (isOldestFirst ? [from, to] : [to, from]).map(tagged).join(sign) + end
}

/**
 * Closes a URL of any other form. The branch is replaced by the new git tag, which gets the prefix
 * of the old tag, such as `GT` or `pkg@`.
 */
const closedAtBranch = (url: string, ends: Ends, history: History): string | undefined => {
  const pieces = split(url, history)
  const before = pieces.slice(0, pieces.indexOf(ends.base)).join('')
  const ofValue = NAME_IN_VALUE.exec(before)?.[0]
  const name = ofValue ?? TAG_NAME.exec(before)?.[0] ?? ''
  const branch = ofValue === undefined ? BRANCH : BRANCH_VALUE
  return branch.test(url)
    ? withTag(url, ends.base, ends.from, history).replace(branch, () => name + ends.to)
    : undefined
}

/**
 * Turns an open link into the comparison of the previous release with the new one. Returns
 * `undefined` if the link does not show how.
 */
export const closedUrl = (url: string, history: History): string | undefined => {
  const { previous, earlier, version } = history
  const base = startOf(url, earlier, history.registry)
  if (!base || hasStraySuffix(url, base, history)) return undefined
  // Before the first release, the link may start at a version that the changelog does not list.
  const start = earlier.length === 0 ? versionOf(base, history.registry) : previous?.version
  if (!start) return undefined
  const own = isComparison(previous?.url ?? '') ? ownTag(previous, history) : undefined
  const ends = { base, from: own ?? tagOf(start, base, history), to: tagOf(version, base, history) }
  return closedAtBothEnds(url, ends, history) ?? closedAtBranch(url, ends, history)
}

/** Whether a URL already names the new version, as the link of a pending release may. */
export const isFinished = (url: string, history: History): boolean =>
  mentionsIn(split(url, history)).some((mention) => names(mention, history.version))

/**
 * The URL of Unreleased after the cut: `v1.1...HEAD` becomes `v1.2...HEAD`. A link with no version,
 * such as `main...develop`, stays as it is. So does a link that starts above the new version, which
 * is then a backport. Returns `undefined` if the new start cannot be worked out.
 */
export const reopenedUrl = (url: string, history: History): string | undefined => {
  const pieces = split(url, history)
  const base = startOf(url, history.earlier, history.registry)
  if (!base) return isComparison(url) && pieces.length > 1 ? undefined : url
  const start = releaseNamed(base, history) ?? versionOf(base, history.registry)
  if (start && lt(history.version, start)) return url
  if (hasStraySuffix(url, base, history)) return undefined
  return withTag(url, base, tagOf(history.version, base, history), history)
}
