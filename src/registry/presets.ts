// The built-in registries. Each row is a tag's name, its weight and its aliases. A higher weight is
// earlier, 0 is the release itself, and a negative weight comes after the release. Stored build
// numbers and sort keys depend on these tables, so they must never change.
import { makeRegistry, makeTag, type Registry } from './registry.js'

type Row = Parameters<typeof makeTag>

const fromRows = (...rows: Row[]): Registry => makeRegistry(rows.map((row) => makeTag(...row)))

/** A registry without tags. With it, every word after the numbers goes into the `branch`. */
export const emptyRegistry: Registry = /* @__PURE__ */ fromRows()

/** A registry with only the tags of Mistralys' PHP version-parser. */
export const classicRegistry: Registry = /* @__PURE__ */ fromRows(
  ['alpha', 6, 'a'],
  ['beta', 4, 'b'],
  ['rc', 2],
  ['dev', 8, 'd'],
  ['snapshot', 8, 's'],
  ['patch', 1, 'p'],
  ['stable', 0],
)

/**
 * The registry that `parse` uses. It has the tags of `classicRegistry`, and the tags in common use
 * on npm, PyPI and Maven.
 */
export const defaultRegistry: Registry = /* @__PURE__ */ fromRows(
  // The most common tags come first, because a look-up searches the list from the start.
  ['alpha', 6, 'a'],
  ['beta', 4, 'b'],
  ['rc', 2, 'cr'],
  ['next', 7],
  ['dev', 8, 'd'],
  ['post', -1, 'pl', 'sp'],
  ['canary', 9],
  ['preview', 3, 'pre', 'prerelease'],
  ['snapshot', 8, 's'],
  ['nightly', 9],
  ['experimental', 9],
  ['unstable', 9],
  ['milestone', 3, 'm'],
  ['patch', 1, 'p'],
  ['stable', 0],
)

const withPatchLevels = ({ tags }: Registry): Registry =>
  fromRows(
    ...tags.map(({ name, weight, aliases }): Row => [
      name,
      name === 'patch' ? -1 : weight,
      ...aliases.filter((alias) => alias.length > 1),
    ]),
    ['hotfix', -2],
    ...Array.from('abcdefghijklmnopqrstuvwxyz', (letter, index): Row => [letter, -1 - index]),
  )

/**
 * A registry for projects in which versions such as `1.1.1k`, `9.2p1` and `0.8.4-hotfix1` are fixes
 * that come after their release.
 */
export const patchLevelRegistry: Registry = /* @__PURE__ */ withPatchLevels(defaultRegistry)
