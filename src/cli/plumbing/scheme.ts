// The flag `--scheme` chooses the functions with which a command reads and orders versions. By
// default, these belong to the library's lenient parser. With the flag, they follow the exact rules
// of an ecosystem such as Debian.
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

/**
 * The one value of `--scheme` that names no ecosystem. It selects the lenient parser with
 * `patchLevelRegistry`, in which `1.1.1k` comes after `1.1.1`.
 */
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

/**
 * Wraps the lenient parser in a scheme, set up by `--registry`, `--extract` and the range flags.
 */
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

/**
 * Loads the ecosystem that `--scheme` names, and adapts its parsers to the other flags. The result
 * is `undefined` for the lenient parser, and an error for an unknown name or a conflicting flag.
 */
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

  // The schemes are imported on demand, because most runs do not use one.
  const { extractWithScheme, schemeFor, schemeNames } = await import('../../schemes/index.js')
  const scheme = unwrap(schemeFor(name))
  if (!scheme)
    return left({
      message: `${quote(name)} is not a scheme. Use ${schemeNames.join(', ')} or ${PATCH_LEVEL}.`,
    })
  // Only npm's `parseRange` takes options. The other schemes ignore the argument, which is safe
  // because `--include-prerelease` is refused for them below.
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
