// One link may have a typo in it, which a copy would repeat. So the link of a new release is written
// only if another of the file's links leads to the same one, by the same rule.
import { isComparison, type History, type Linked } from './history.js'
import { nextUrl } from './next-url.js'
import { closedUrl } from './open-url.js'

/** The links before the newest that are asked. One of them may have a typo too. */
const OLDER_WITNESSES = 2

const unlinked = ({ version }: Linked): Linked => ({ version, url: undefined })

/** What each link says that the new one should be, without help from the others' tags. */
interface Answers {
  readonly newest: string | undefined
  readonly unreleased: string | undefined
  readonly older: ReadonlyArray<string>
}

const answersOf = ({ version, earlier, unreleasedUrl, registry, ...rest }: History): Answers => {
  const previous = rest.previous && unlinked(rest.previous)
  const fromRelease = (index: number): string | undefined => {
    // The newer links stay in view, as they show which numbers in a link are the same for all.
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

/** A page and a comparison say nothing about each other. With no other link of its kind, one must do. */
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

/** The link of the new release. After a typo, Unreleased and an older link have to agree on it. */
export const confirmedUrl = (model: string | undefined, history: History): string | undefined => {
  const answers = answersOf(history)
  if (!isContradicted(answers)) return nextUrl(model, history)
  return answers.older.find((url) => url === answers.unreleased)
}
