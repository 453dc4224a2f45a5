import type { Either } from 'fp-ts/lib/Either.js'
import { buildNumber, buildNumberInt } from '../../build-number/build-number.js'
import { androidLayout } from '../../build-number/layout.js'
import { legacyBuildNumber } from '../../build-number/legacy.js'
import { sortKey } from '../../compare/sort-key.js'
import { format } from '../../normalize/format.js'
import type { Registry } from '../../registry/registry.js'
import { unwrap } from '../../support/result.js'
import { isStable } from '../../version/accessors.js'
import type { Version } from '../../version/version.js'
import { success, type Command } from '../plumbing/command.js'
import { listFlags, versionReader } from '../plumbing/input.js'
import { collectVersions, type Item } from '../plumbing/lists.js'

const orNull = <A>(result: Either<unknown, A>): A | null =>
  result._tag === 'Right' ? result.right : null

function* describeEach(items: Iterable<Item<Version>>, registry: Registry): Generator<string> {
  for (const { version } of items) {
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
    // The first pass only checks that every line parses. The output is far larger than the input,
    // so a second pass generates it while it is printed.
    collectVersions(call, versionReader(call), 'fail', {
      add: () => undefined,
      finish: (again) => success(describeEach(again, call.registry)),
    }),
}
