import { compareNumbers } from './steps.js'
import { extractVersion } from '../parse/extract/extract.js'
import { firstColumn } from '../parse/extract/prose.js'
import type { Registry } from '../registry/registry.js'
import type { Version } from '../version/version.js'

/**
 * Whether `parse` may have misread a line that has other text beside its version, as the output of
 * other tools does. That is so if `extract` finds different numbers in the line: `parse` reads
 * `7zip 23.01` as version 7. For a line with columns, it is also so if `extract` finds no version,
 * or fewer tags (words such as `beta`) than `parse` did.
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
