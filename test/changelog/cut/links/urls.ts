import { value } from '../../../helpers.js'
import { attempt, cut } from '../cutting.js'

/** Cuts 1.2.0 in a file that has these link definitions, and gives the new URLs. */
export const urlsAfter = (links, versions = ['1.1.0', '1.0.0']) => {
  const headings = ['Unreleased', ...versions].map((version) => `## [${version}]\n- a\n`)
  const definitions = Object.entries(links).map(([label, url]) => `[${label}]: ${url}`)
  const { changelog, warnings } = cut([...headings, ...definitions].join('\n'))
  return {
    next: changelog.releases[0].url.value,
    unreleased: changelog.unreleased.value.url.value,
    warnings: warnings.length,
  }
}

/** A changelog whose Unreleased and whose one release each link to a comparison. */
export const linked = (unreleased, version, url) =>
  `## [Unreleased](/compare/${unreleased}...HEAD)\n- b\n## [${version}](/compare/${url})\n`

/** Gives the comparisons of Unreleased and of the release after a cut, and whether it warned. */
export const urlsOf = (text, options) => {
  const { changelog, warnings } = value(attempt(text, options))
  const urls = [changelog.unreleased.value, changelog.releases[0]].map(({ url }) =>
    url.value?.slice('/compare/'.length),
  )
  return [...urls, warnings.length > 0]
}
