import { parseChangelogWith } from '../../src/changelog/index.js'
import { value } from '../helpers.js'

export const read = (markdown, options = {}) => value(parseChangelogWith(options)(markdown))

export const versionsIn = (markdown, options) =>
  read(markdown, options).releases.map((release) => release.version.original)

export const warningsIn = (markdown) =>
  read(markdown).warnings.map(({ _tag, line }) => `${_tag} ${line}`)

export const textsOf = (changes) => changes.map((change) => change.text)

/** A changelog with something of everything. */
export const SAMPLE = `# Changelog

## [Unreleased]
- Coming – soon

## [v2.0.0-rc.2] - 2024-03-01 - Café [YANKED]
Intro, see [#12].

- (C) Reader: New format.
- { } Faster
  - much

### Fixed
1. ( ) A crash

## 1.0 (5 Jan 2023)
* First

[unreleased]: https://example.com/head
[v2.0.0-rc.2]: https://example.com/rc2
[#12]: https://example.com/12
`
