// `npm run typecheck` checks this file: each @ts-expect-error fails unless its line is an error.
import type * as t from 'io-ts'
import { expectTypeOf } from 'vitest'
import { versionFromScheme } from '../../src/codec/index.js'
import * as Root from '../../src/index.js'
import * as Debian from '../../src/schemes/debian/index.js'
import type { Scheme } from '../../src/schemes/index.js'
import * as Maven from '../../src/schemes/maven/index.js'
import * as Npm from '../../src/schemes/npm/index.js'
import * as Pypi from '../../src/schemes/pypi/index.js'
import * as Rpm from '../../src/schemes/rpm/index.js'

expectTypeOf(Root).toExtend<Scheme<Root.Version, Root.Range>>()
expectTypeOf(Npm).toExtend<Scheme<Npm.Version, Npm.Range>>()
expectTypeOf(Pypi).toExtend<Scheme<Pypi.Version, Pypi.Range>>()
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
// @ts-expect-error: nor one of the root
Root.compare(debian, lenient)
// @ts-expect-error: a range belongs to its scheme too
Rpm.satisfies(debianRange)
// @ts-expect-error: npm takes only what it has checked
Npm.compare(npm, lenient)
// @ts-expect-error: ranges included
Npm.minVersion(lenientRange)
// @ts-expect-error: a changed copy is no version
Debian.sortKey({ ...debian, epoch: 2 })
