// Lets a command run on the lenient parser's versions or on any scheme's, by `--scheme`.
import type { Either } from 'fp-ts/lib/Either.js'
import { compare, metadataKey } from '../../compare/compare.js'
import { Ord } from '../../compare/instances.js'
import { sortKey } from '../../compare/sort-key.js'
import { max, sort } from '../../compare/sort.js'
import { parseWith } from '../../parse/parse.js'
import { parseNpmRange, parseRangeWith } from '../../range/parse-range.js'
import type { Range } from '../../range/range.js'
import type { RangeOptions } from '../../range/range.js'
import { satisfies } from '../../range/satisfies.js'
import { left, right, unwrap } from '../../support/result.js'
import { quote } from '../../support/text.js'
import { isStable } from '../../version/accessors.js'
import type { Version } from '../../version/version.js'
import type { Call, CallScheme, Ecosystem, Flag, Outcome } from './command.js'
import { readerFor, versionReader } from './input.js'

/** The lenient parser with `patchLevelRegistry`. */
export const PATCH_LEVEL = 'patch-level'

export const schemeFlags: Record<string, Flag> = {
  scheme: {
    value: 'NAME',
    help: `Follow the rules of this scheme, such as npm, pypi, debian or ${PATCH_LEVEL}`,
  },
}

const rangeOptions = (isSet: Call['isSet']): RangeOptions => ({
  includePrerelease: isSet('include-prerelease'),
})

/** The main entry point, with the registry and the readers that the flags ask for. */
export const lenientScheme = (call: Call): CallScheme<Version, Range> => {
  const readRange = call.isSet('npm') ? parseNpmRange : parseRangeWith(call.registry)
  return {
    compare,
    Ord,
    sort,
    max,
    sortKey,
    isStable,
    satisfies,
    tieKey: metadataKey,
    parse: versionReader(call),
    parseBound: parseWith(call.registry),
    parseRange: (text) => readRange(text, rangeOptions(call.isSet)),
    parseWideRange: (text) => readRange(text, { includePrerelease: true }),
  }
}

type Loaded = Either<{ readonly message: string }, Ecosystem | undefined>

/** The ecosystem that `--scheme` names, with the readers that the flags ask for. */
export const loadEcosystem = async (
  name: string | undefined,
  isSet: Call['isSet'],
): Promise<Loaded> => {
  if (name === undefined) return right(undefined)
  const unless = (flags: string[], scheme?: Ecosystem): Loaded => {
    const flag = flags.find(isSet)
    return flag
      ? left({
          message: `--${flag} and --scheme ${scheme?.name ?? PATCH_LEVEL} do not go together.`,
        })
      : right(scheme)
  }
  if (name.toLowerCase() === PATCH_LEVEL)
    return isSet('registry')
      ? left({
          message: `--registry and --scheme ${PATCH_LEVEL} do not go together. Write "extends": "${PATCH_LEVEL}" in the registry, and leave out --scheme.`,
        })
      : unless(['npm'])

  // Most runs name no scheme, and need not wait for them to load.
  const { extractWithScheme, schemeFor, schemeNames } = await import('../../schemes/index.js')
  const scheme = unwrap(schemeFor(name))
  if (!scheme)
    return left({
      message: `${quote(name)} is not a scheme. Use ${schemeNames.join(', ')} or ${PATCH_LEVEL}.`,
    })
  // Only npm's `parseRange` takes options, and the flag for them is refused beside any other.
  const readRange: (text: unknown, options: RangeOptions) => ReturnType<Ecosystem['parseRange']> =
    scheme.parseRange
  const isNpm = scheme.name === 'npm'
  const npm = isNpm ? await import('../../schemes/npm/order.js') : undefined
  return unless(['registry', ...(isNpm ? [] : ['npm', 'include-prerelease'])], {
    ...scheme,
    parse: readerFor(isSet('extract'), scheme.parse, extractWithScheme(scheme)),
    parseBound: scheme.parse,
    tieKey: npm?.metadataKey as Ecosystem['tieKey'],
    parseRange: (text) => readRange(text, rangeOptions(isSet)),
    parseWideRange: isNpm ? (text) => readRange(text, { includePrerelease: true }) : undefined,
  })
}

export interface Parsed {
  readonly original: string
}

type Use = <V extends Parsed, R>(scheme: CallScheme<V, R>) => Outcome | Promise<Outcome>

/** Runs `use` with the ecosystem that `--scheme` names, or else with the lenient parser. */
export const withScheme = (call: Call, use: Use): Outcome | Promise<Outcome> =>
  call.ecosystem ? use(call.ecosystem) : use(lenientScheme(call))
