// Only the benchmark needs these, so they have a package.json of their own. `npm run bench` installs it.
export { default as pep440 } from '@renovatebot/pep440'
export { Version as GemVersion } from '@renovatebot/ruby-semver/dist/ruby/version.js'
export { default as nuget } from '@snyk/nuget-semver'
export { parseChangelog as theirParseChangelog } from 'changelog-parser'
export { default as DebianVersion } from 'deb-version-compare/lib/Version.js'
export { default as maven } from 'mvncmp'
