// The guide for each export, by the source file that declares it. The first match counts.
const GUIDES = [
  ['compare/final', 'order.md#pick-the-latest-stable-version'],
  ['compare/latest', 'order.md#pick-the-latest-stable-version'],
  ['compare/like', 'order.md#stay-with-versions-like-yours'],
  ['compare/sort-key', 'order.md#sort-keys'],
  ['compare/semver', 'order.md#semver-order'],
  ['compare/', 'order.md'],
  ['version/semver', 'order.md#semver-order'],
  ['version/', 'parsing.md#the-version-record'],
  ['registry/', 'registry.md'],
  ['parse/git-tag/', 'extracting.md#git-tags'],
  ['parse/extract/', 'extracting.md'],
  ['parse/strict', 'parsing.md#parse-strictly'],
  ['parse/errors', 'parsing.md#errors'],
  ['support/input', 'parsing.md#errors'],
  ['parse/', 'parsing.md'],
  ['normalize/to-semver', 'formatting.md#convert-to-semver'],
  ['normalize/', 'formatting.md'],
  ['build-number/layout', 'build-numbers.md#layouts'],
  ['build-number/dotted', 'build-numbers.md#installers-and-browser-extensions'],
  ['build-number/legacy', 'build-numbers.md#match-the-numbers-of-the-php-library'],
  ['build-number/', 'build-numbers.md'],
  ['range/', 'ranges.md'],
  ['bump/calendar', 'bumping.md#calendar-versions'],
  ['bump/diff', 'bumping.md#find-what-changed'],
  ['bump/', 'bumping.md'],
  ['codec/registry', 'registry.md#a-registry-as-json'],
  ['codec/standard-schema', 'codecs.md#standard-schema'],
  ['codec/', 'codecs.md'],
  ['schemes/bounds', 'schemes.md#one-range-syntax-for-every-scheme'],
  ['schemes/look-up', 'schemes.md#choose-the-scheme-at-run-time'],
  ['schemes/extract', 'extracting.md#package-coordinates'],
  ['schemes/core/scheme', 'schemes.md#write-code-for-any-scheme'],
  ['schemes/npm/', 'schemes.md#npm'],
  ['schemes/', 'schemes.md'],
  ['changelog/cut/', 'releasing.md'],
  ['changelog/json/', 'stored-data.md#changelog-json'],
  ['changelog/', 'changelogs.md'],
  ['node/release', 'releasing.md'],
  ['node/write/', 'releasing.md#how-the-file-is-written'],
  ['node/', 'changelogs.md#files'],
]

export const guideFor = (file) => {
  const found = GUIDES.find(([start]) => file.startsWith(start))
  if (!found) throw new Error(`src/${file} has no guide. Add one to scripts/api/guides.js.`)
  return found[1]
}
