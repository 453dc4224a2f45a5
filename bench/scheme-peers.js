// The npm packages that order another ecosystem's versions, each in the fastest way that it offers.
import { DebianVersion, GemVersion, maven, nuget } from './peers/index.js'

/** These two have a class, so each text is parsed once. */
const byClass = (Version) => (texts) =>
  texts.map((text) => new Version(text)).sort((a, b) => a.compare(b))

/** These two compare only texts, so they parse at each comparison. */
const byText = (compare) => (texts) => texts.toSorted(compare)

export const SCHEME_PEERS = {
  maven: ['mvncmp', byText(maven.compare)],
  debian: ['deb-version-compare', byClass(DebianVersion)],
  rubygems: ['@renovatebot/ruby-semver', byClass(GemVersion)],
  nuget: ['@snyk/nuget-semver', byText(nuget.compare)],
}

/** A peer throws at a version that it cannot read, so neither side gets those. */
export const readableBy = (sort, texts) =>
  texts.filter((text) => {
    try {
      return sort([text, text])
    } catch {
      return false
    }
  })
