// The steps that every form of `latest` shares: read the list, choose one version, and print it
// with any warnings. A `Question` holds what differs from one set of flags to another.
import type { Option } from 'fp-ts/lib/Option.js'
import { isNamedAsPrerelease } from '../../../parse/git-tag/names.js'
import { nameKey, parseGitTagWith } from '../../../parse/git-tag/git-tag.js'
import { unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { no, success, type Call, type Outcome } from '../../plumbing/command.js'
import type { Reader } from '../../plumbing/input.js'
import type { Item, List } from '../../plumbing/lists.js'
import { warn } from '../../plumbing/output.js'
import type { Parsed } from '../../plumbing/scheme.js'
import { withSelection, type Selection } from '../../plumbing/selection.js'

/** A function of the library such as `max` or `latestStable`. */
export type Choose<V> = (versions: ReadonlyArray<V>) => Option<V>

export interface Question<V> {
  /**
   * The parsed arguments, plus implied flags: `--extract --after pkg@1.0` implies `--package pkg`.
   */
  readonly call: Call
  readonly read: Reader<V>
  /** Finds the answer, without holding the whole list in memory. */
  readonly choose: (list: List<V>) => Item<V> | undefined
  /**
   * Set if `choose` is just `bestOf` with this function. The answer can then be found while the
   * input is read, with no second pass.
   */
  readonly pick?: Choose<V>
  /** The message to print if there is no answer. */
  readonly whyNone: string
  /** Leaves out the git tags of other projects, and may warn if the tags have several names. */
  readonly ownTags: (list: List<V>) => List<V>
  /** Gives the warnings about the answer. `own` is the list that `ownTags` returned. */
  readonly doubts: (answer: Item<V> | undefined, own: List<V>) => string[]
}

const better = <V>(
  best: Item<V> | undefined,
  item: Item<V>,
  pick: Choose<V>,
): Item<V> | undefined => {
  const rivals = best ? [best.version, item.version] : [item.version]
  return unwrap(pick(rivals)) === item.version ? item : best
}

/** The item that `pick` prefers. It compares two at a time, so the list is never held in memory. */
export const bestOf = <V>(list: List<V>, pick: Choose<V>): Item<V> | undefined => {
  let best: Item<V> | undefined
  for (const item of list) best = better(best, item, pick)
  return best
}

/** The two fields of a question whose answer is simply the best version by `pick`. */
export const choosingBy = <V>(pick: Choose<V>): Pick<Question<V>, 'choose' | 'pick'> => ({
  choose: (list) => bestOf(list, pick),
  pick,
})

const warnOfWider = <V>({ kept, wider }: Selection<V>, { choose }: Question<V>): void => {
  const other = choose(wider)
  if (other && other.text !== choose(kept)?.text)
    warn(`With --any-numbers, the answer would be ${quote(other.text)}.`)
}

const warnOfName = ({ text }: Item<unknown>, { isSet, registry }: Call): void => {
  const tag = isSet('extract') ? parseGitTagWith(registry)(text) : undefined
  if (tag?._tag === 'Right' && isNamedAsPrerelease(tag.right, registry))
    warn(
      `${quote(text)} counts as a release, though its name ${quote(nameKey(tag.right))} is a prerelease tag. For releases alone, move that word behind the version, or pick their name with --package.`,
    )
}

export const printAnswer = <V extends Parsed>(
  question: Question<V>,
): Outcome | Promise<Outcome> => {
  const { call, read } = question
  // With `--extract`, `ownTags` must see the whole list before it can tell which git tags to
  // consider, so the answer takes a second pass.
  const pick = call.isSet('extract') ? undefined : question.pick
  let best: Item<V> | undefined
  const add = (item: Item<V>): void => {
    if (pick) best = better(best, item, pick)
  }
  const finish = (selection: Selection<V>): Outcome => {
    const own = question.ownTags(selection.kept)
    const answer = pick ? best : question.choose(own)
    for (const doubt of question.doubts(answer, own)) warn(doubt)
    if (answer) warnOfName(answer, call)
    warnOfWider(selection, question)
    return answer ? success([answer.text]) : no(question.whyNone)
  }
  return withSelection(call, read, finish, add)
}
