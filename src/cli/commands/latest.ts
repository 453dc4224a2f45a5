// Without a scheme, `latest` has to guess, and says so where the guess decides the answer.
import { finalOrStable } from '../../compare/latest.js'
import { countNumbers } from '../../compare/like.js'
import { gt, isFinal, isStable, max, type Version } from '../../index.js'
import { spansOf } from '../../parse/spans.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Call, Command, Outcome } from '../plumbing/command.js'
import { lenientListFlags, versionReader, type VersionList } from '../plumbing/input.js'
import { printPicked } from '../plumbing/lists.js'
import { warn } from '../plumbing/output.js'
import { schemeFlags } from '../plumbing/scheme.js'
import { NONE_STABLE, selectionFlags, withSelected } from '../plumbing/selection.js'

/** What stands around a name: the words before it, the folder of git's tags, and a `v` after it. */
const AROUND_NAME = /^.*\s|refs\/tags\/|(?<![a-z])v$/gi

/** A number in a folder or a name differs from one release to the next. */
const DOTTED_NUMBER = /(?<!\d)\d+(?:\.\d+)+/g

const LAST_SEPARATOR = /(?<![-_.@/:])[-_.@/:]+$/

/** The name before the version of a tag: `app` for `refs/tags/app-v1.2`. */
const nameOf = (text: string, { original }: Version): string => {
  const start = text.lastIndexOf(original)
  return text
    .slice(0, start < 0 ? text.search(/\d/) : start)
    .replace(AROUND_NAME, '')
    .replace(DOTTED_NUMBER, '')
    .replace(LAST_SEPARATOR, '')
    .toLowerCase()
}

const isUnderscored = (version: Version): boolean => {
  const { core, numbers } = spansOf(version)
  return core.start === 0 && numbers.length > 1 && version.original[numbers[0]?.end ?? 0] === '_'
}

/**
 * A repository that was split from a shared CVS tree has the tags of its neighbours, such as
 * `XORG-7_1` in libX11. So beside dotted tags, a name that has only underscored ones is passed over.
 */
const ownTags = (list: VersionList<Version>): Version[] => {
  const tags = Array.from(list, ([version, text]) => ({ version, name: nameOf(text, version) }))
  const names = new Set(tags.map(({ name }) => name))
  const dotted = new Set(tags.flatMap(({ version, name }) => (isUnderscored(version) ? [] : name)))
  const own = tags.filter(({ name }) => dotted.size === 0 || name === '' || dotted.has(name))
  if (names.size > 1) {
    const shown = [...names].slice(0, 4).map((name) => (name ? quote(name) : 'no name'))
    const skipped =
      own.length < tags.length ? ' Names with only tags like 1_2 were passed over.' : ''
    warn(
      `The tags have ${names.size} names, such as ${shown.join(', ')}.${skipped} To be sure of the answer, list only the tags of one project.`,
    )
  }
  return own.map(({ version }) => version)
}

const pickLatest = (call: Call, list: VersionList<Version>): Version | undefined => {
  const versions = call.isSet('extract') ? ownTags(list) : [...list.keys()]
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
