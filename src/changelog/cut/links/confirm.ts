// Guards against copying a typo from the newest release's link. The URL of the new release is
// derived separately from several of the file's links, and the results are compared.
import { isComparison, type History, type Linked } from './history.js'
import { nextUrl } from './next-url.js'
import { closedUrl } from './open-url.js'

/** How many links before the newest are consulted. One would not do, as it may have a typo too. */
const OLDER_WITNESSES = 2

const unlinked = ({ version }: Linked): Linked => ({ version, url: undefined })

/**
 * The URL of the new release as derived from each link: that of the newest release, of Unreleased,
 * and of older releases. Each takes the spelling of git tags from its own link alone.
 */
interface Answers {
  readonly newest: string | undefined
  readonly unreleased: string | undefined
  readonly older: ReadonlyArray<string>
}

const answersOf = ({ version, earlier, unreleasedUrl, registry, ...rest }: History): Answers => {
  const previous = rest.previous && unlinked(rest.previous)
  const fromRelease = (index: number): string | undefined => {
    // The newer links move to the end of the list. They are still needed to show which numbers in a
    // URL are the same for every release.
    const own = [...earlier.slice(index), ...earlier.slice(0, index)]
    return nextUrl(own[0]?.url, {
      version,
      previous,
      earlier: own,
      unreleasedUrl: undefined,
      registry,
    })
  }
  const count = Math.min(OLDER_WITNESSES, earlier.length - 1)
  return {
    newest: fromRelease(0),
    unreleased: closedUrl(unreleasedUrl ?? '', {
      version,
      previous,
      earlier: earlier.map(unlinked),
      unreleasedUrl,
      registry,
    }),
    older: Array.from({ length: count }, (_, index) => fromRelease(index + 1) ?? []).flat(),
  }
}

/**
 * Whether the other links all disagree with the newest release's link. Only links of the same kind
 * count, because a release page says nothing about a comparison such as `v1.0...v1.1`. If there is
 * no other link of its kind, the newest link is trusted.
 */
const isContradicted = ({ newest, unreleased, older }: Answers): boolean => {
  if (newest === undefined) return false
  const witnesses = [...older, ...(unreleased === undefined ? [] : [unreleased])].filter(
    (url) => isComparison(url) === isComparison(newest),
  )
  return witnesses.length > 0 && !witnesses.includes(newest)
}

/** The history without the link of the newest release, if the other links contradict it. */
export const withoutTypo = (history: History): History => {
  const [newest, ...older] = history.earlier
  if (!newest || !isContradicted(answersOf(history))) return history
  const { previous } = history
  return {
    ...history,
    earlier: [unlinked(newest), ...older],
    previous: previous?.version === newest.version ? unlinked(newest) : previous,
  }
}

/**
 * The URL of the new release, in the form of `model`, which is a URL of the newest release. If the
 * newest link seems to have a typo, the result is the URL on which Unreleased and an older link
 * agree, or `undefined` if they do not.
 */
export const confirmedUrl = (model: string | undefined, history: History): string | undefined => {
  const answers = answersOf(history)
  if (!isContradicted(answers)) return nextUrl(model, history)
  return answers.older.find((url) => url === answers.unreleased)
}
