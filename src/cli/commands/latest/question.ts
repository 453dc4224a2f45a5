// Whatever its flags, `latest` asks one question of its list.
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
  /** The call, with any flag that the question implies. */
  readonly call: Call
  readonly read: Reader<V>
  /** Gives the answer, and never holds the whole list. */
  readonly choose: (list: List<V>) => Item<V> | undefined
  /** What `choose` runs over the list, if it is that simple. It can then run while the input is read. */
  readonly pick?: Choose<V>
  /** What to say if there is no answer. */
  readonly whyNone: string
  /** Gives the lines that count, and warns if they are git tags of several names. */
  readonly ownTags: (list: List<V>) => List<V>
  /** What to check about the answer, which was found among the lines that count. */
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

/** A running maximum, which keeps a single item however long the list is. */
export const bestOf = <V>(list: List<V>, pick: Choose<V>): Item<V> | undefined => {
  let best: Item<V> | undefined
  for (const item of list) best = better(best, item, pick)
  return best
}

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
  // With `--extract`, only the whole list tells which git tags count, so the answer takes a second pass.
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
