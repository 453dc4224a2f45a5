// Stored build numbers and sort keys depend on these tables, so they never change.
import { makeRegistry, makeTag, type Registry } from './registry.js'

type Row = Parameters<typeof makeTag>

const fromRows = (...rows: Row[]): Registry => makeRegistry(rows.map((row) => makeTag(...row)))

/** A registry without tags, with which every word after the numbers is a branch. */
export const emptyRegistry: Registry = /* @__PURE__ */ fromRows()

/** The tags of Mistralys' PHP version-parser. */
export const classicRegistry: Registry = /* @__PURE__ */ fromRows(
  ['alpha', 6, 'a'],
  ['beta', 4, 'b'],
  ['rc', 2],
  ['dev', 8, 'd'],
  ['snapshot', 8, 's'],
  ['patch', 1, 'p'],
  ['stable', 0],
)

/** The tags that `parse` knows: the classic ones, and those in use on npm, PyPI and Maven. */
export const defaultRegistry: Registry = /* @__PURE__ */ fromRows(
  // The most used tags stand first, as a look-up walks the list.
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

/** The tags for projects in which `1.1.1k`, `9.2p1` and `0.8.4-hotfix1` follow their release. */
export const patchLevelRegistry: Registry = /* @__PURE__ */ withPatchLevels(defaultRegistry)
