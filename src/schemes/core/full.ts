import * as ranges from './range.js'
import type { FullScheme } from './scheme.js'
import * as versions from './version.js'

/** Builds the record of all the functions of a scheme, which `schemeFor` looks up by name. */
export const fullSchemeOf = <V extends versions.SchemeVersion, Clause extends object>(
  rangeGrammar: ranges.RangeGrammar<V, Clause>,
  isStable: (version: V) => boolean,
): FullScheme<V, ranges.SchemeRange<V['scheme']>> => {
  const grammar = rangeGrammar.versions
  const format = versions.formatOf(grammar)
  const compare = versions.compareOf(grammar)
  return {
    parse: versions.parserOf(grammar),
    format,
    Show: versions.showOf(format),
    compare,
    Eq: versions.eqOf(compare),
    Ord: versions.ordOf(compare),
    sort: versions.sortOf(grammar),
    min: versions.minOf(grammar),
    max: versions.maxOf(grammar),
    sortKey: versions.sortKeyOf(grammar),
    isStable,
    latestStable: versions.latestOf(grammar, isStable),
    parseRange: ranges.parserOf(rangeGrammar),
    satisfies: ranges.satisfiesOf(rangeGrammar),
    minSatisfying: ranges.minOf(rangeGrammar),
    maxSatisfying: ranges.maxOf(rangeGrammar),
  }
}
