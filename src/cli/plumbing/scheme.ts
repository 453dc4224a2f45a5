// Lets a command run on the root's versions or on any scheme's, by `--scheme`.
import {
  compare,
  isStable,
  max,
  Ord,
  parseNpmRange,
  parseRangeWith,
  satisfies,
  sort,
  sortKey,
  type Range,
  type RangeOptions,
  type Version,
} from '../../index.js'
import type { Scheme } from '../../schemes/index.js'
import { quote } from '../../support/text.js'
import type { Call, Flag, Outcome } from './command.js'
import { versionReader } from './input.js'

type Use = <V, R>(scheme: Scheme<V, R>) => Outcome | Promise<Outcome>

const rangeOptions = (call: Call): RangeOptions => ({
  includePrerelease: call.isSet('include-prerelease'),
})

/** The root, with the registry and the readers that the flags ask for. */
export const rootScheme = (call: Call): Scheme<Version, Range> => {
  const readRange = call.isSet('npm') ? parseNpmRange : parseRangeWith(call.registry)
  return {
    compare,
    Ord,
    sort,
    max,
    sortKey,
    isStable,
    satisfies,
    parse: versionReader(call),
    parseRange: (text) => readRange(text, rangeOptions(call)),
  }
}

/** Each is loaded only when it is named. */
const ECOSYSTEMS = new Map<string, (use: Use, call: Call) => Promise<Outcome>>([
  [
    'npm',
    async (use, call) => {
      const npm = await import('../../schemes/npm/index.js')
      return use({ ...npm, parseRange: (text) => npm.parseRange(text, rangeOptions(call)) })
    },
  ],
  ['pypi', async (use) => use(await import('../../schemes/pypi/index.js'))],
  ['maven', async (use) => use(await import('../../schemes/maven/index.js'))],
  ['debian', async (use) => use(await import('../../schemes/debian/index.js'))],
  ['rpm', async (use) => use(await import('../../schemes/rpm/index.js'))],
])

/** The root with `patchLevelRegistry`. */
export const PATCH_LEVEL = 'patch-level'

const NAMES = `${[...ECOSYSTEMS.keys()].join(', ')} or ${PATCH_LEVEL}`

export const schemeFlags: Record<string, Flag> = {
  scheme: { value: 'NAME', help: `Follow the rules of ${NAMES}` },
}

const flagsAgainst = (name: string): string[] => {
  if (name === PATCH_LEVEL) return ['registry', 'npm']
  return ['registry', 'extract', ...(name === 'npm' ? [] : ['npm', 'include-prerelease'])]
}

/** What is wrong with `--scheme`, given the other flags. */
export const schemeProblem = (name: string, isSet: Call['isSet']): string | undefined => {
  if (name !== PATCH_LEVEL && !ECOSYSTEMS.has(name))
    return `${quote(name)} is no scheme. Use ${NAMES}.`
  const flag = flagsAgainst(name).find(isSet)
  return flag && `--${flag} and --scheme ${name} do not go together.`
}

export const namesEcosystem = (call: Call): boolean => ECOSYSTEMS.has(call.valueFor('scheme') ?? '')

/** Runs `use` with the ecosystem that `--scheme` names, or else with the root. */
export const withScheme = (call: Call, use: Use): Outcome | Promise<Outcome> =>
  ECOSYSTEMS.get(call.valueFor('scheme') ?? '')?.(use, call) ?? use(rootScheme(call))
