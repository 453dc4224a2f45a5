import { compareNumbers } from './steps.js'
import { extractVersion } from '../parse/extract/extract.js'
import { firstColumn } from '../parse/extract/prose.js'
import type { Registry } from '../registry/registry.js'
import type { Version } from '../version/version.js'

/**
 * Whether a line that `parse` has read may mean another version, as the lines of other tools do. That
 * is so if `extract` finds other numbers in it. In a line with columns, it must also find the same tags.
 */
export const mayMeanAnother = (version: Version, registry: Registry): boolean => {
  const line = version.original.trim()
  if (version.branch._tag === 'None' || !/\s/.test(line)) return false
  const found = extractVersion(line, registry)
  const hasColumns = firstColumn(line) !== undefined
  if (found._tag === 'Left') return hasColumns
  return (
    compareNumbers(found.right, version) !== 0 ||
    (hasColumns && found.right.tags.length < version.tags.length)
  )
}
