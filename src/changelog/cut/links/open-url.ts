// An open link ends at a branch, as `v1.1...HEAD` does. A cut closes it, or lets it start anew.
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

/** The end of a comparison that moves with each commit. Azure writes `GB` before a branch. */
const BRANCH =
  /(?<=[/=]|\.\.|%0D)(?:GB)?(?:HEAD|main|master|trunk|dev|develop|development)(?=[&#?]|\.\.|%0D|\/?$)/i

/** The one version at which a link like `v1.1...HEAD` starts, as the link writes it. */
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
 * The newest release's own link knows best how tags are written today. A page may be on a site that
 * has no tags, though, so it yields to a comparison that starts at that same release.
 */
const tagOf = (version: Version, base: string, history: History): string => {
  const [newest] = history.earlier
  const yields = newest && names(base, newest.version) && !isComparison(newest.url ?? '')
  const model = (yields ? undefined : ownTag(newest, history)) ?? base
  return tagLike(model, releaseNamed(model, history), version)
}

/** What is left of a tag behind its version, if that has a number: the `-foo.3` of `v1.1-foo.3...`. */
const NUMBERED_REST = /^(?:[-+_]|%2B)(?:[a-z]{1,40}[-._]?){0,3}\d{1,20}/i

/** Such a suffix belongs to one release, unless another link has it too. A copy would be a wrong tag. */
const hasStraySuffix = (url: string, base: string, history: History): boolean => {
  const pieces = split(url, history)
  const rest = NUMBERED_REST.exec(pieces[pieces.indexOf(base) + 1] ?? '')?.[0]
  return rest !== undefined && !history.earlier.some((release) => release.url?.includes(rest))
}

/** What a tag has before its version within a URL: `GT`, `pkg@` or `pkg-`. */
const TAG_NAME = /(?<=[/=]|\.\.|%0D)(?:(?!\.\.|%0D)[^/=]){0,200}$/i

/** In a query, the whole value is the tag or the branch, folders and all: `=refs/tags/v1.1`. */
const IN_VALUE = String.raw`(?<==|=[^=&]{0,200}(?:\.\.|%0D))(?:(?!\.\.|%0D)[^=&]){0,200}?`
const NAME_IN_VALUE = new RegExp(`${IN_VALUE}$`, 'i')
const BRANCH_VALUE = new RegExp(IN_VALUE + BRANCH.source, 'i')

/** The tag at which an open link starts, and those at which the closed one starts and ends. */
interface Ends {
  readonly base: string
  readonly from: string
  readonly to: string
}

const withTag = (text: string, base: string, tag: string, history: History): string =>
  joinWith(split(text, history), (mention) => (mention === base ? tag : mention))

/** Where the two ends can be told apart, both become copies of the one that has the tag. */
const closedAtBothEnds = (url: string, ends: Ends, history: History): string | undefined => {
  const [, head, left = '', sign = '', right = '', end = ''] = TWO_ENDS.exec(url) ?? []
  if (head === undefined) return undefined
  const { base, from, to } = ends
  const isOldestFirst = left.includes(base)
  const tagged = (tag: string): string => withTag(isOldestFirst ? left : right, base, tag, history)
  return head + (isOldestFirst ? [from, to] : [to, from]).map(tagged).join(sign) + end
}

/** Anywhere else, the branch gives way to the new tag, with the name that the old tag has. */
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

/** From `v1.1...HEAD`: the comparison of the previous release with the new one. */
export const closedUrl = (url: string, history: History): string | undefined => {
  const { previous, earlier, version } = history
  const base = startOf(url, earlier, history.registry)
  if (!base || hasStraySuffix(url, base, history)) return undefined
  // Before a first release, the link may start at one that the changelog does not list.
  const start = earlier.length === 0 ? versionOf(base, history.registry) : previous?.version
  if (!start) return undefined
  const own = isComparison(previous?.url ?? '') ? ownTag(previous, history) : undefined
  const ends = { base, from: own ?? tagOf(start, base, history), to: tagOf(version, base, history) }
  return closedAtBothEnds(url, ends, history) ?? closedAtBranch(url, ends, history)
}

/** Whether a link names the new release already, as that of a pending release may. */
export const isFinished = (url: string, history: History): boolean =>
  mentionsIn(split(url, history)).some((mention) => names(mention, history.version))

/**
 * The link of the fresh Unreleased: `v1.1...HEAD` becomes `v1.2...HEAD`. A link with no version, such
 * as `main...develop`, stays right as it is, and so does one that starts above a backport. Gives
 * nothing where the start cannot be told.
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
