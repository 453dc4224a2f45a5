// The patterns that cut the versions of each scheme into coloured parts. A pattern only sees text
// that its scheme accepts. The names of its groups are the keys of `COLOURS` in parts.ts.

const SEMVER_LIKE = /^(?<number>[\d.]+)(?<prerelease>-[^+]*)?(?<metadata>\+.*)?$/g

export const PATTERNS: Readonly<Record<string, RegExp>> = {
  pypi: /(?<epoch>\d{1,255}!)?(?<number>\d+(?:\.\d+)*)(?<pre>[._-]?(?:alpha|a|beta|b|preview|pre|c|rc)[._-]?\d*)?(?<post>-\d+|[._-]?(?:post|rev|r)[._-]?\d*)?(?<dev>[._-]?dev[._-]?\d*)?(?<local>\+.*)?/gi,
  maven: /(?<number>\d+)|(?<qualifier>[^\d.-]+)/g,
  debian: /^(?<epoch>[^:]*:)?(?<upstream>.{1,256}?)(?<revision>-[^-]*)?$/g,
  rpm: /^(?<epoch>\d*:)?(?<version>.{0,256}?)(?<release>-[^-]*)?$/g,
  rubygems: /^(?<number>\d+(?:\.\d+)*)(?<prerelease>.*)/g,
  composer:
    /^(?<branch>dev-.*|master|trunk|default)|(?<number>\d+(?:\.(?:\d+|[x*]))*)(?<suffix>[^+]*)(?<metadata>\+.*)?/gi,
  cargo: SEMVER_LIKE,
  nuget: SEMVER_LIKE,
  alpine: /^(?<number>[\d.]+)(?<letter>[a-z])?(?<suffix>_\w*)?(?<hash>~\w*)?(?<revision>-r\d+)?$/g,
}
