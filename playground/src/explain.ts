// A range does not always follow the order. These notes say why, so that it does not look like a bug.
import type { Either } from 'fp-ts/lib/Either.js'
import {
  diff,
  format,
  hasBranch,
  satisfies,
  type Range,
  type RangeOptions,
  type Version,
} from 'version-parser-ts'

type RangeReader = (text: string, options: RangeOptions) => Either<unknown, Range>

/** The published type of a range leaves out its bounds. The browser test fails if they change. */
interface ParsedRange extends Range {
  readonly alternatives: ReadonlyArray<ReadonlyArray<{ operator: string; bound: Version }>>
}

/** `>=1.0.0` takes `1.0.0-topic`, and `<1.0.0` does not, though it sorts below `1.0.0`. */
const ignoredSuffix = (range: Range, version: Version, matches: boolean): string | undefined => {
  const surprising: ReadonlyArray<string> = matches ? ['>=', '='] : ['<']
  const found = (range as ParsedRange).alternatives.flat().find(({ operator, bound }) => {
    const part = diff(version, bound)
    const differsBySuffix = part._tag === 'Some' && part.value === 'branch' && !hasBranch(bound)
    return differsBySuffix && surprising.includes(operator)
  })
  return (
    found &&
    `It sorts below ${format(found.bound)}, but this range ignores its unknown suffix, and takes it for ${format(found.bound)}.`
  )
}

/** The notes for ranges in npm's syntax, which `parseRange` reads. */
export const explainWith =
  (parseRange: RangeReader) =>
  (range: Range): ((version: Version, matches: boolean) => string | undefined) => {
    const wider = parseRange(range.original, { includePrerelease: true })
    const inWiderRange = wider._tag === 'Right' ? satisfies(wider.right) : () => false
    return (version, matches) => {
      if (!matches && inWiderRange(version))
        return 'A range leaves out a prerelease, unless a bound is a prerelease with the same numbers.'
      return range.npm ? undefined : ignoredSuffix(range, version, matches)
    }
  }
