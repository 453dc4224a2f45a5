// Written by scripts/schemes.js. Change that file, and run `npm run generate`.
import { fullSchemeOf } from './core/full.js'
import { fullScheme as npm } from './npm/full.js'
import { rangeGrammar as pypiRanges } from './pypi/range.js'
import { isStable as pypiIsStable } from './pypi/version.js'
import { rangeGrammar as mavenRanges } from './maven/range.js'
import { isStable as mavenIsStable } from './maven/version.js'
import { rangeGrammar as debianRanges } from './debian/range.js'
import { isStable as debianIsStable } from './debian/version.js'
import { rangeGrammar as rpmRanges } from './rpm/range.js'
import { isStable as rpmIsStable } from './rpm/version.js'
import { rangeGrammar as rubygemsRanges } from './rubygems/range.js'
import { isStable as rubygemsIsStable } from './rubygems/version.js'
import { rangeGrammar as composerRanges } from './composer/range.js'
import { isStable as composerIsStable } from './composer/version.js'
import { rangeGrammar as cargoRanges } from './cargo/range.js'
import { isStable as cargoIsStable } from './cargo/version.js'
import { rangeGrammar as nugetRanges } from './nuget/range.js'
import { isStable as nugetIsStable } from './nuget/version.js'
import { rangeGrammar as alpineRanges } from './alpine/range.js'
import { isStable as alpineIsStable } from './alpine/version.js'

/** Each scheme's functions, paired with its names in lower case. The first is its main name. */
export const CATALOG = /* @__PURE__ */ (() =>
  [
    [npm, ['npm', 'semver', 'go', 'golang', 'hex', 'erlang', 'swifturl', 'swift']],
    [fullSchemeOf(pypiRanges, pypiIsStable), ['pypi', 'pip']],
    [fullSchemeOf(mavenRanges, mavenIsStable), ['maven']],
    [fullSchemeOf(debianRanges, debianIsStable), ['debian', 'deb', 'ubuntu']],
    [
      fullSchemeOf(rpmRanges, rpmIsStable),
      [
        'rpm',
        'red hat',
        'almalinux',
        'rocky linux',
        'suse',
        'opensuse',
        'mageia',
        'openeuler',
        'photon os',
        'azure linux',
      ],
    ],
    [fullSchemeOf(rubygemsRanges, rubygemsIsStable), ['rubygems', 'gem']],
    [fullSchemeOf(composerRanges, composerIsStable), ['composer', 'packagist']],
    [fullSchemeOf(cargoRanges, cargoIsStable), ['cargo', 'crates', 'rust']],
    [fullSchemeOf(nugetRanges, nugetIsStable), ['nuget']],
    [
      fullSchemeOf(alpineRanges, alpineIsStable),
      [
        'alpine',
        'apk',
        'wolfi',
        'chainguard',
        'alpaquita',
        'minimos',
        'cleanstart',
        'bellsoft hardened containers',
      ],
    ],
  ] as const)()
