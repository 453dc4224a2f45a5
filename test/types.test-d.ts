// `npm run typecheck` checks this file: each @ts-expect-error fails unless its line is an error.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Either } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { expectTypeOf } from 'vitest'
import type { Release } from '../src/changelog/index.js'
import { schemaFromScheme, versionSchema } from '../src/codec/index.js'
import {
  androidLayout,
  buildNumberBy,
  buildNumberInt,
  defaultRegistry,
  findPrevious,
  findUpdate,
  findUpdateBy,
  format,
  makeFormula,
  makeFormulaWith,
  parse,
  parseWith,
  type BranchName,
  type DoesNotFitFormula,
  type Formula,
  type FormulaDefinition,
  type FormulaError,
  type ParseError,
  type Tag,
  type Unreadable,
  type Version,
} from '../src/index.js'
import * as Debian from '../src/schemes/debian/index.js'
import type * as npm from '../src/schemes/npm/index.js'

declare const version: Version
declare const tag: Tag
declare const lookalike: Pick<Version, keyof Version>

expectTypeOf(['1'].map(parse)).toEqualTypeOf<Either<ParseError, Version>[]>()
expectTypeOf(versionSchema).toExtend<StandardSchemaV1<string, Version>>()
expectTypeOf(schemaFromScheme(Debian)).toExtend<StandardSchemaV1<string, Debian.Version>>()
expectTypeOf<StandardSchemaV1.InferOutput<typeof versionSchema>>().toEqualTypeOf<Version>()

expectTypeOf<Extract<ParseError, { _tag: 'Empty' }>['position']>().toEqualTypeOf<number>()
interface OwnError extends Unreadable {
  readonly field: string
}
export const widened = (result: Either<OwnError, 1>): Either<ParseError, 1> => result
export const generic = <E extends Unreadable>(errors: E[], last: E): ParseError[] => [
  ...errors,
  last,
]
export const retagged = (error: Unreadable, _tag: Unreadable['_tag']): ParseError => ({
  ...error,
  _tag,
})

expectTypeOf<Omit<Release, 'name' | 'pending'>>().toExtend<Release>()

type Made<A extends number | string> = Either<FormulaError, Formula<A>>
declare const dotted: Formula<string>
expectTypeOf(makeFormula({ major: 1 })).toEqualTypeOf<Made<number>>()
expectTypeOf(makeFormulaWith(defaultRegistry)([{ major: 1 }, {}])).toEqualTypeOf<Made<string>>()
expectTypeOf(makeFormula(JSON.parse('{}'))).toEqualTypeOf<Made<number | string>>()
expectTypeOf(makeFormula({} as unknown)).toEqualTypeOf<Made<number | string>>()
expectTypeOf(makeFormula({} as object)).toEqualTypeOf<Made<number | string>>()
expectTypeOf(buildNumberBy(dotted)(version)).toEqualTypeOf<Either<DoesNotFitFormula, string>>()
expectTypeOf(makeFormula({ major: 1 } satisfies FormulaDefinition)).toEqualTypeOf<Made<number>>()
expectTypeOf(makeFormula([{}, {}] satisfies FormulaDefinition)).toEqualTypeOf<Made<string>>()
expectTypeOf(makeFormula({} as FormulaDefinition)).toEqualTypeOf<Made<number | string>>()
expectTypeOf(makeFormula({ major: 1, note: '' })).toEqualTypeOf<Made<number>>()
expectTypeOf(pipe({ major: 1 }, makeFormula)).toEqualTypeOf<Made<number>>()
// @ts-expect-error: a misspelled field is no part of a definition
makeFormula({ majr: 10000 } satisfies FormulaDefinition)
// @ts-expect-error: a dotted formula gives no number
export const single: Formula<number> = dotted
// @ts-expect-error: a definition is no formula
buildNumberBy({ major: 1 })

// @ts-expect-error: a record with all the same fields is no version
format(lookalike)
// @ts-expect-error: nor is a changed copy
format({ ...version, major: -1 })
// @ts-expect-error: nor is a string
format('1.2.3')
// @ts-expect-error: a string is no branch name
export const branch: BranchName = 'topic'
// @ts-expect-error: a registry cannot be forged
parseWith({ tags: [] })
// @ts-expect-error: nor can a layout
buildNumberInt(version, defaultRegistry, { ...androidLayout, maxMinor: -1 })

// @ts-expect-error: a field cannot be changed
version.major = 2
// @ts-expect-error: nor can a list
version.tags.push(tag)
// @ts-expect-error: nor can its items
version.extra[0] = 1
// @ts-expect-error: nor can a tag
tag.weight = 0

declare const published: ReadonlyArray<npm.Version>
declare const builds: ReadonlyArray<{ version: Version; url: string }>
expectTypeOf(findUpdate(version)(published)).toEqualTypeOf<Option<npm.Version>>()
expectTypeOf(pipe(published, findPrevious(version))).toEqualTypeOf<Option<npm.Version>>()
expectTypeOf(
  findUpdateBy((build: (typeof builds)[number]) => build.version)(version)(builds),
).toEqualTypeOf<Option<{ version: Version; url: string }>>()
