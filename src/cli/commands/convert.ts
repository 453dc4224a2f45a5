// The commands that print one result for each version.
import type { Either } from 'fp-ts/lib/Either.js'
import {
  androidLayout,
  buildNumber,
  buildNumberInt,
  format,
  formatWith,
  isStable,
  legacyBuildNumber,
  sortKey,
  toSemver,
  type BuildNumberError,
  type Registry,
  type Version,
} from '../../index.js'
import { right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { failure, success, type Call, type Command, type Outcome } from '../plumbing/command.js'
import { listFlags, versionReader, withVersions, type Reader } from '../plumbing/input.js'
import { warn } from '../plumbing/output.js'
import { namesEcosystem, schemeFlags, withScheme } from '../plumbing/scheme.js'

type Convert<V> = (version: V) => Either<{ readonly message: string }, string | number>

/** Prints nothing unless all convert, so that the lines of the output match those of the input. */
export const convertEach = <V>(
  call: Call,
  read: Reader<V>,
  convert: Convert<V>,
): Promise<Outcome> =>
  withVersions(call, read, 'fail', (list) => {
    const lines: string[] = []
    for (const version of list.keys()) {
      const result = convert(version)
      if (result._tag === 'Left') return failure(result.left)
      lines.push(String(result.right))
    }
    return success(lines)
  })

const orNull = <A>(result: Either<unknown, A>): A | null =>
  result._tag === 'Right' ? result.right : null

function* describeEach(versions: Iterable<Version>, registry: Registry): Generator<string> {
  for (const version of versions) {
    const description = Object.assign({}, version, {
      branch: unwrap(version.branch) ?? null,
      metadata: unwrap(version.metadata) ?? null,
      stable: isStable(version),
      formats: {
        full: format(version),
        number: format(version, { style: 'number' }),
        short: format(version, { style: 'short' }),
      },
      buildNumbers: {
        float: orNull(buildNumber(version, registry)),
        int: orNull(buildNumberInt(version, registry)),
        android: orNull(buildNumberInt(version, registry, androidLayout)),
        legacy: orNull(legacyBuildNumber(version, registry)),
      },
      sortKey: sortKey(version),
    })
    yield JSON.stringify(description, null, process.stdout.isTTY ? 2 : 0)
  }
}

export const parseCommand: Command = {
  summary: 'Print the parts, formats and build numbers of each version as JSON',
  operands: ['[VERSION...]'],
  flags: listFlags,
  examples: ['parse "1.1.5 (Topic) / Alpha 2"'],
  run: (call) =>
    withVersions(call, versionReader(call), 'fail', (list) =>
      success(describeEach(list.keys(), call.registry)),
    ),
}

export const formatCommand: Command = {
  summary: 'Print each version in normalized form',
  operands: ['[VERSION...]'],
  flags: {
    style: { value: 'STYLE', help: 'full (the default), number or short' },
    separator: { value: 'TEXT', help: 'Put TEXT before the branch and each tag, instead of -' },
    upper: { help: 'Write tags in upper case' },
    semver: { help: 'Write valid SemVer' },
    ...listFlags,
  },
  conflicts: ['style', 'separator', 'upper'].map((flag) => ['semver', flag]),
  examples: [
    'format "v1.2 cool topic RC5"',
    'format --style short 1.2.0',
    'format --semver 1.2b10',
  ],
  run: (call) => {
    if (call.isSet('semver')) return convertEach(call, versionReader(call), toSemver)
    const style = call.valueFor('style') ?? 'full'
    if (style !== 'full' && style !== 'number' && style !== 'short') {
      return failure({ message: `${quote(style)} is no style. Use full, number or short.` })
    }
    const write = formatWith({
      style,
      separator: call.valueFor('separator'),
      tagCase: call.isSet('upper') ? 'upper' : 'lower',
    })
    return convertEach(call, versionReader(call), (version) => right(write(version)))
  },
}

const numberOf = (
  { isSet, registry }: Call,
  version: Version,
): Either<BuildNumberError, string | number> => {
  if (isSet('android')) return buildNumberInt(version, registry, androidLayout)
  if (!isSet('legacy')) return (isSet('int') ? buildNumberInt : buildNumber)(version, registry)
  const legacy = legacyBuildNumber(version, registry)
  return legacy._tag === 'Left' ? legacy : right(legacy.right[isSet('int') ? 'int' : 'float'])
}

export const buildNumberCommand: Command = {
  summary: 'Print the build number of each version, as a float by default',
  operands: ['[VERSION...]'],
  flags: {
    int: { help: 'The integer' },
    android: { help: 'A Google Play versionCode' },
    legacy: { help: "The PHP library's float, or its integer with --int" },
    key: { help: 'The sort key, which any version has' },
    ...schemeFlags,
    ...listFlags,
  },
  conflicts: [
    ['android', 'legacy', 'key'],
    ['int', 'key'],
  ],
  examples: ['build-number 1.0-beta2', 'build-number --android 1.2.3'],
  run: (call) => {
    if (call.isSet('key'))
      return withScheme(call, (scheme) =>
        convertEach(call, scheme.parse, (version) => right(scheme.sortKey(version))),
      )
    if (namesEcosystem(call))
      return failure({ message: 'This scheme has sort keys, and no build numbers. Add --key.' })
    return convertEach(call, versionReader(call), (version) => {
      const number = numberOf(call, version)
      const branch = unwrap(version.branch)
      if (branch !== undefined && number._tag === 'Right')
        warn(
          `The branch ${quote(branch)} does not count, so ${quote(version.original)} has the same number as without it. A tag such as rc1 counts.`,
        )
      return number
    })
  },
}
