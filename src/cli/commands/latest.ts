// Without a scheme, `latest` has to guess, and says so where the guess decides the answer.
import { finalOrStable } from '../../compare/latest.js'
import { countNumbers } from '../../compare/like.js'
import { gt, isFinal, isStable, max, ownGitTags, type Version } from '../../index.js'
import { nameKey, splitGitTag } from '../../parse/git-tag/git-tag.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Call, Command, Outcome } from '../plumbing/command.js'
import { lenientListFlags, versionReader, type VersionList } from '../plumbing/input.js'
import { printPicked } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags } from '../plumbing/scheme.js'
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

const pickLatest = (call: Call, list: VersionList<Version>): Version | undefined => {
  const versions = call.isSet('extract') ? ownVersions(call, list) : [...list.keys()]
  const latest = unwrap(max(call.isSet('stable') ? finalOrStable(versions) : versions))
  // With `--like`, the user has said which form and suffix are wanted.
  if (!latest || call.isSet('like')) return latest

  const textOf = (version: Version): string => quote(list.get(version) ?? '')
  const dotted = countNumbers(latest) === 1 && versions.find((version) => countNumbers(version) > 1)
  if (dotted)
    warn(
      `${textOf(latest)} is a lone number, and may be a date or a build. To stay with versions such as ${textOf(dotted)}, name one with --like.`,
    )
  if (!call.isSet('stable')) return latest

  const passed = unwrap(max(versions.filter(isStable)))
  if (!isFinal(latest))
    warn(`No version is final, so ${textOf(latest)} is taken despite its unknown suffix.`)
  else if (passed && gt(passed, latest) && !isFinal(passed))
    warn(`The later ${textOf(passed)} is passed over, as its unknown suffix may mark a prerelease.`)
  return latest
}

const printLatest = <V>(list: VersionList<V>, latest: V | undefined): Outcome =>
  printPicked(list, latest === undefined ? [] : [latest], NONE_STABLE)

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
      return withSelected(call, versionReader(call), (list) =>
        printLatest(list, pickLatest(call, list)),
      )
    const pick = call.isSet('stable') ? ecosystem.latestStable : ecosystem.max
    return withSelected(call, ecosystem.parse, (list) =>
      printLatest(list, unwrap(pick([...list.keys()]))),
    )
  },
}
