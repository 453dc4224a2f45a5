import type { Either } from 'fp-ts/lib/Either.js'
import { rewrite } from '../../bump/in-place.js'
import { refuse } from '../../bump/rewrite.js'
import { bump, gt, withTag, type BumpPart, type Version } from '../../index.js'
import { spansOf, textAt } from '../../parse/spans.js'
import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { weightedTags } from '../../version/version.js'
import { failure, type Call, type Command } from '../plumbing/command.js'
import { convertEach } from './convert.js'
import { listFlags, versionReader } from '../plumbing/input.js'

type Next = Either<{ readonly message: string }, Version>

/** The first prerelease of the next version, or with the part `tag`, a new stage of the same. */
const startPrerelease = (call: Call, part: BumpPart, name: string, version: Version): Next => {
  const keepStyle = call.isSet('keep-style')
  const base = part === 'tag' ? right(version) : bump(part)(version)
  if (base._tag === 'Left') return base
  const tagged = withTag(name, 1, call.registry)(base.right)
  if (tagged._tag === 'Left') return tagged
  if (part === 'tag' && weightedTags(version).at(-1)?.type === tagged.right.tags[0]?.type)
    return bump(part, { keepStyle })(version)
  if (!gt(tagged.right, version)) {
    const advice = 'Use "bump tag", a later tag or a higher part'
    return refuse('DoesNotFit', version, `${quote(tagged.right.original)} is no later. ${advice}`)
  }
  if (!keepStyle) return tagged

  const styled = part === 'tag' ? right(version) : bump(part, { keepStyle })(version)
  if (styled._tag === 'Left') return styled
  const { rest, metadata } = spansOf(styled.right)
  const words = textAt(tagged.right.original, spansOf(tagged.right).rest)
  return rewrite(
    styled.right,
    [
      [rest, words],
      [metadata, ''],
    ],
    call.registry,
  )
}

export const bumpCommand: Command = {
  summary: 'Print the next major, minor, patch or tag version',
  operands: ['PART', '[VERSION...]'],
  flags: {
    'keep-style': { help: 'Change only digits: keep the v, padding, separators and case' },
    tag: { value: 'NAME', help: 'Start a prerelease with this tag, such as beta' },
    ...listFlags,
  },
  examples: [
    'bump minor 1.2.3',
    'bump tag 2.0.0-beta.1',
    'bump minor --keep-style --tag rc v1.2.3',
  ],
  run: (call) => {
    const [part = '', ...operands] = call.operands
    if (part !== 'major' && part !== 'minor' && part !== 'patch' && part !== 'tag')
      return failure({ message: `${quote(part)} is no part. Use major, minor, patch or tag.` })
    const name = call.valueFor('tag')
    const raise = bump(part, { keepStyle: call.isSet('keep-style') })
    return convertEach({ ...call, operands }, versionReader(call), (version) => {
      const next = name === undefined ? raise(version) : startPrerelease(call, part, name, version)
      return next._tag === 'Left' ? next : right(next.right.original)
    })
  },
}
