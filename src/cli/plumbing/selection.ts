// `--like` and `--stable`, by which `sort` and `latest` narrow their list.
import { isLike, parseWith, type Version } from '../../index.js'
import { quote } from '../../support/text.js'
import { failure, no, type Call, type Flag, type Outcome } from './command.js'
import { withVersions, type Reader, type VersionList } from './input.js'
import type { Parsed } from './scheme.js'

export const selectionFlags: Record<string, Flag> = {
  stable: { help: 'Leave out prereleases, and versions with an unknown suffix' },
  like: {
    value: 'VERSION',
    help: 'Keep only versions with as many numbers as VERSION, and with its suffix, such as -alpine',
  },
  'any-numbers': {
    needs: 'like',
    help: 'With --like: let the digits of the suffix differ, as in -alpine3.10 and -alpine3.11',
  },
}

export const NONE_STABLE = 'None of the versions is stable.'

/**
 * Hands `use` the versions of the input that are like that of `--like`, or all of them. `wider` has
 * those that `--any-numbers` would keep.
 */
export const withSelected = <V extends Parsed>(
  call: Call,
  read: Reader<V>,
  use: (list: VersionList<V>, wider: VersionList<V>) => Outcome,
): Outcome | Promise<Outcome> => {
  const text = call.valueFor('like')
  if (text === undefined) return withVersions(call, read, 'skip', (list) => use(list, list))

  // Likeness is about how a version is written, so the lenient parser judges it for a scheme too.
  const asWritten = ({ original }: V): ReturnType<Reader<Version>> =>
    parseWith(call.registry)(original)
  const given = read(text)
  const model = given._tag === 'Left' ? given : asWritten(given.right)
  if (model._tag === 'Left') return failure({ message: `--like: ${model.left.message}` })
  const alike = (list: VersionList<V>, anyNumbers: boolean): VersionList<V> => {
    const isLikeModel = isLike(model.right, { anyNumbers })
    return new Map(
      [...list].filter(([version]) => {
        const written = asWritten(version)
        return written._tag === 'Right' && isLikeModel(written.right)
      }),
    )
  }
  return withVersions(call, read, 'skip', (list) => {
    const wider = alike(list, true)
    const kept = call.isSet('any-numbers') ? wider : alike(wider, false)
    if (kept.size > 0) return use(kept, wider)
    const hint = wider.size > 0 ? ' With --any-numbers, the digits of its suffix may differ.' : ''
    return no(`None of the versions is like ${quote(text)}.${hint}`)
  })
}
