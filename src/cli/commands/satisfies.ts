import type { Either } from 'fp-ts/lib/Either.js'
import { isWithin, parseBounds } from '../../schemes/bounds.js'
import { right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import {
  failure,
  no,
  success,
  type Call,
  type CallScheme,
  type Command,
} from '../plumbing/command.js'
import { lenientListFlags } from '../plumbing/input.js'
import { collectVersions } from '../plumbing/lists.js'
import { schemeFlags, withScheme, type Parsed } from '../plumbing/scheme.js'

const testFor = <V, R>(
  call: Call,
  scheme: CallScheme<V, R>,
  text: string | undefined,
): Either<{ readonly message: string }, (version: V) => boolean> => {
  if (call.isSet('bounds')) {
    const bounds = parseBounds({ parse: scheme.parseBound })(text)
    return bounds._tag === 'Left' ? bounds : right(isWithin(scheme)(bounds.right))
  }
  const range = scheme.parseRange(text)
  return range._tag === 'Left' ? range : right(scheme.satisfies(range.right))
}

/**
 * The numbers that start a version in any scheme, with any `v` or epoch: `1.2.3` in `1.2.3-rc.1`.
 */
const LEADING_NUMBERS = /^v?(?:\d+[!:])?\d+(?:\.\d+)*/i

/**
 * Builds a function that explains why a version did not match, if the reason is that it is a
 * prerelease. It retries with `--include-prerelease` if the scheme has that option. Otherwise it
 * tests the version's release, such as `1.2.3` for `1.2.3-rc.1`.
 */
const prereleaseHint = <V extends Parsed, R>(
  scheme: CallScheme<V, R>,
  text: string | undefined,
  matches: (version: V) => boolean,
): ((version: V) => string | undefined) => {
  const wide = scheme.parseWideRange?.(text)
  if (wide?._tag === 'Right') {
    const wouldMatch = scheme.satisfies(wide.right)
    return (version) =>
      wouldMatch(version) ? 'is left out as a prerelease. See --include-prerelease' : undefined
  }
  return (version) => {
    if (scheme.isStable(version)) return undefined
    const release = scheme.parseBound(LEADING_NUMBERS.exec(version.original)?.[0])
    return release._tag === 'Right' && matches(release.right)
      ? 'is left out as a prerelease, though its release would match'
      : undefined
  }
}

export const satisfiesCommand: Command = {
  summary: 'Print the versions that lie in RANGE, and exit with 1 if none does',
  operands: ['RANGE', '[VERSION...]'],
  flags: {
    bounds: { help: 'Read RANGE as plain bounds, such as ">= 1.0, < 2.1", in any scheme' },
    npm: { help: 'Read the range and order the versions exactly as npm does' },
    'include-prerelease': { help: 'Let prereleases match, even if no bound is a prerelease' },
    ...schemeFlags,
    ...lenientListFlags,
  },
  conflicts: [
    ['bounds', 'npm'],
    ['bounds', 'include-prerelease'],
  ],
  examples: [
    'satisfies "^1.2" 1.1 1.9 2.0',
    'satisfies --scheme maven "[1.0,2.0)" 1.5.Final',
    'satisfies --scheme gem --bounds ">= 1.0.0, < 3.1.20" 3.1.20.rc1',
  ],
  run: (call) =>
    withScheme(call, (scheme) => {
      const [text, ...operands] = call.operands
      const test = testFor(call, scheme, text)
      if (test._tag === 'Left') return failure(test.left)
      // `--bounds` has no special rule for prereleases, so it needs no hint.
      const hintFor = call.isSet('bounds') ? undefined : prereleaseHint(scheme, text, test.right)
      const matching: string[] = []
      let hint = ''
      return collectVersions({ ...call, operands }, scheme.parse, 'skip', {
        add: ({ version, text: line }) => {
          if (test.right(version)) matching.push(line)
          const reason = matching.length === 0 && hint === '' && hintFor?.(version)
          if (reason) hint = ` ${quote(line)} ${reason}.`
        },
        finish: () =>
          matching.length > 0
            ? success(matching)
            : no(`None of the versions lies in the range.${hint}`),
      })
    }),
}
