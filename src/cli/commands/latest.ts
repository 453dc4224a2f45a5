// `latest` on the root's versions has to guess, and says so where the guess decides the answer.
import { finalOrStable } from '../../compare/latest.js'
import { gt, isFinal, isStable, max, type Version } from '../../index.js'
import { spansOf } from '../../parse/spans.js'
import { unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Call } from '../plumbing/command.js'
import type { VersionList } from '../plumbing/input.js'
import { warn } from '../plumbing/output.js'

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
      `The tags have ${names.size} names, such as ${shown.join(', ')}.${skipped} List one project's alone to be sure.`,
    )
  }
  return own.map(({ version }) => version)
}

export const pickLatest = (call: Call, list: VersionList<Version>): Version | undefined => {
  const versions = call.isSet('extract') ? ownTags(list) : [...list.keys()]
  if (!call.isSet('stable')) return unwrap(max(versions))

  const latest = unwrap(max(finalOrStable(versions)))
  const passed = unwrap(max(versions.filter(isStable)))
  const textOf = (version: Version): string => quote(list.get(version) ?? '')
  if (latest && !isFinal(latest))
    warn(`No version is final, so ${textOf(latest)} is taken despite its unknown suffix.`)
  else if (latest && passed && gt(passed, latest) && !isFinal(passed))
    warn(`The later ${textOf(passed)} is passed over, as its unknown suffix may mark a prerelease.`)
  return latest
}
