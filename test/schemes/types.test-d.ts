// `npm run typecheck` checks this file: each @ts-expect-error fails unless its line is an error.
import type * as t from 'io-ts'
import { expectTypeOf } from 'vitest'
import { versionFromScheme } from '../../src/codec/index.js'
import * as Root from '../../src/index.js'
import * as Debian from '../../src/schemes/debian/index.js'
import {
  isWithin,
  parseBounds,
  schemeFor,
  type FullScheme,
  type Scheme,
} from '../../src/schemes/index.js'
import * as Maven from '../../src/schemes/maven/index.js'
import * as Npm from '../../src/schemes/npm/index.js'
import * as Pypi from '../../src/schemes/pypi/index.js'
import * as Rpm from '../../src/schemes/rpm/index.js'

expectTypeOf(Root).toExtend<FullScheme<Root.Version, Root.Range>>()
expectTypeOf(Npm).toExtend<FullScheme<Npm.Version, Npm.Range>>()
expectTypeOf(Pypi).toExtend<FullScheme<Pypi.Version, Pypi.Range>>()
expectTypeOf(Maven).toExtend<Scheme<Maven.Version, Maven.Range>>()
expectTypeOf(Debian).toExtend<Scheme<Debian.Version, Debian.Range>>()
expectTypeOf(Rpm).toExtend<Scheme<Rpm.Version, Rpm.Range>>()
expectTypeOf(versionFromScheme(Debian)).toEqualTypeOf<t.Type<Debian.Version, string>>()

declare const debian: Debian.Version
declare const pypi: Pypi.Version
declare const npm: Npm.Version
declare const lenient: Root.Version
declare const debianRange: Debian.Range
declare const lenientRange: Root.Range

Root.format(npm)
// @ts-expect-error: a Debian version cannot meet a PyPI one
Debian.compare(debian, pypi)
// @ts-expect-error: nor the other way round
Pypi.compare(debian, pypi)
// @ts-expect-error: nor one of the lenient parser
Root.compare(debian, lenient)
// @ts-expect-error: a range belongs to its scheme too
Rpm.satisfies(debianRange)
// @ts-expect-error: npm takes only what it has checked
Npm.compare(npm, lenient)
// @ts-expect-error: ranges included
Npm.minVersion(lenientRange)
// @ts-expect-error: a changed copy is no version
Debian.sortKey({ ...debian, epoch: 2 })

const found = schemeFor('Debian:12')
if (found._tag === 'Some') {
  const scheme = found.value
  const version = scheme.parse('1.0')
  const bounds = parseBounds(scheme)('< 2')
  if (version._tag === 'Right' && bounds._tag === 'Right') {
    expectTypeOf(isWithin(scheme)(bounds.right)(version.right)).toBeBoolean()
    expectTypeOf(version.right.original).toBeString()
    // @ts-expect-error: a version of a known scheme may be another's
    scheme.compare(version.right, debian)
    // @ts-expect-error: and so may one that was looked up
    Debian.sortKey(version.right)
    expectTypeOf(scheme.gt(version.right, version.right)).toBeBoolean()
    // @ts-expect-error: a version is no range
    scheme.satisfies(version.right)
    // @ts-expect-error: bounds belong to their scheme
    isWithin(Debian)(bounds.right)
  }
}

for (const result of [Debian.parse(''), Debian.parseRange(''), Npm.coerce('')])
  if (result._tag === 'Left') expectTypeOf(result.left.scheme).toEqualTypeOf<string | undefined>()
