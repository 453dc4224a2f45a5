// Without a scheme, `latest` has to guess, and says so where the guess decides the answer.
import { finalOrStable } from '../../compare/latest.js'
import { countNumbers, isWrittenAsDate } from '../../compare/like.js'
import { gt, isFinal, isStable, max, ownGitTags, type Version } from '../../index.js'
import { nameKey, splitGitTag } from '../../parse/git-tag/git-tag.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Call, Command, Outcome } from '../plumbing/command.js'
import {
  lenientListFlags,
  versionReader,
  type Reader,
  type VersionList,
} from '../plumbing/input.js'
import { printPicked } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags, type Parsed } from '../plumbing/scheme.js'
import { NONE_STABLE, selectionFlags, withSelected } from '../plumbing/selection.js'
import { collectNames } from '../plumbing/tag-names.js'

/** The versions of the repository's own tags, with a warning if the tags have several names. */
const ownVersions = ({ registry }: Call, list: VersionList<Version>): Version[] => {
  const tags = Array.from(list, ([version, text]) => ({
    ...splitGitTag(text, version, registry),
    version,
  }))
  const own = ownGitTags(tags)
  const names = collectNames()
  for (const tag of tags) names.add(nameKey(tag))
  if (names.count() > 1) {
    const skipped =
      own.length < tags.length ? ' Names with only tags like 1_2 were passed over.' : ''
    warn(`The tags have several names: ${names.list()}.${skipped} Pick one with --package.`)
  }
  return own.map(({ version }) => version)
}

const latestOf = (call: Call, versions: ReadonlyArray<Version>): Version | undefined =>
  unwrap(max(call.isSet('stable') ? finalOrStable(versions) : versions))

const isDotted = (version: Version): boolean =>
  countNumbers(version) > 1 && !isWrittenAsDate(version)

const warnOfGuesses = (
  call: Call,
  latest: Version,
  versions: ReadonlyArray<Version>,
  list: VersionList<Version>,
): void => {
  const textOf = (version: Version): string => quote(list.get(version) ?? '')
  const dotted = !isDotted(latest) && versions.find(isDotted)
  if (dotted) {
    const doubt = isWrittenAsDate(latest)
      ? 'is written like a date'
      : 'is a lone number, and may be a date or a build'
    warn(
      `${textOf(latest)} ${doubt}. To stay with versions such as ${textOf(dotted)}, name one with --like.`,
    )
  }
  if (!call.isSet('stable')) return

  const passed = unwrap(max(versions.filter(isStable)))
  if (!isFinal(latest))
    warn(`No version is final, so ${textOf(latest)} is taken despite its unknown suffix.`)
  else if (passed && gt(passed, latest) && !isFinal(passed))
    warn(`The later ${textOf(passed)} is passed over, as its unknown suffix may mark a prerelease.`)
}

const pickLeniently = (call: Call, list: VersionList<Version>): Version | undefined => {
  const versions = call.isSet('extract') ? ownVersions(call, list) : [...list.keys()]
  const latest = latestOf(call, versions)
  // With `--like`, the user has said which form and suffix are wanted.
  if (latest && !call.isSet('like')) warnOfGuesses(call, latest, versions, list)
  return latest
}

/** `pick` may warn, and `best` only chooses. */
const printLatest = <V extends Parsed>(
  call: Call,
  read: Reader<V>,
  best: (versions: ReadonlyArray<V>) => V | undefined,
  pick = (list: VersionList<V>): V | undefined => best([...list.keys()]),
): Outcome | Promise<Outcome> =>
  withSelected(call, read, (list, wider) => {
    const latest = pick(list)
    const other = wider.size > list.size ? best([...wider.keys()]) : undefined
    if (other && !list.has(other))
      warn(`With --any-numbers, the answer would be ${quote(wider.get(other) ?? '')}.`)
    return printPicked(list, latest === undefined ? [] : [latest], NONE_STABLE)
  })

export const latestCommand: Command = {
  summary: 'Print the latest version',
  operands: ['[VERSION...]'],
  flags: { ...selectionFlags, ...schemeFlags, ...lenientListFlags },
  examples: [
    'latest --stable 1.9 2.0-rc1',
    'latest --like 1.25.3-alpine 1.26.1-alpine 1.27.0',
    'latest --scheme patch-level 1.1.1 1.1.1k',
  ],
  run: (call) => {
    const { ecosystem } = call
    if (!ecosystem)
      return printLatest(
        call,
        versionReader(call),
        (versions) => latestOf(call, versions),
        (list) => pickLeniently(call, list),
      )
    const best = call.isSet('stable') ? ecosystem.latestStable : ecosystem.max
    return printLatest(call, ecosystem.parse, (versions) => unwrap(best(versions)))
  },
}
