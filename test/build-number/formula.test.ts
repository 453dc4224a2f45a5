import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildNumberBy, classicRegistry, makeFormula, makeFormulaWith } from '../../src/index.js'
import { printed, run } from '../cli/run.js'
import { error, fixture, folderWith, isDeepFrozen, v, value, withTags } from '../helpers.js'

const cases = JSON.parse(fixture('formulas.json'))
const registry = withTags(...cases.tags)
const make = makeFormulaWith(registry)
const numberBy = (definition, text) => buildNumberBy(value(make(definition)))(v(text))

describe.each(cases.formulas)('$about', ({ formula, numbers }) =>
  test.each(numbers)('%s is %s', (text, expected) =>
    expect(numberBy(formula, text).right ?? null).toBe(expected),
  ),
)

describe('a definition', () => {
  test.each(cases.invalid.map((item) => [item]))('%j is refused', (definition) =>
    expect(error(make(definition))._tag).toBe('InvalidFormula'),
  )

  const stages = (more, rest = {}) => ({ major: 100, stages: { stable: 50, ...more }, ...rest })

  test.each([
    [{ major: 100, mnior: 1 }, 'mnior', 'is unknown. Use major, minor, patch, fourth, stages'],
    [JSON.parse('{"major":1,"__proto__":1}'), '__proto__', 'is unknown'],
    [{ major: 0 }, 'major', 'of 1 or more'],
    [{ major: null }, 'major', 'of 1 or more'],
    [{ major: 1, minor: 100 }, 'minor', 'must stay below 1, the factor of "major"'],
    [stages({}, { build: 100 }), 'build', 'must stay below 100'],
    [{ major: 1, offset: '3' }, 'offset', 'must be a safe integer'],
    [{ major: 1, max: -1 }, 'max', 'of 0 or more'],
    [{ major: 1, offset: 10, max: 9 }, 'max', 'of 10 or more'],
    [{ offset: 3 }, '', 'Give a factor'],
    [[{}, {}], '', 'Give a factor'],
    [[{ major: 1 }], '', 'two to four'],
    [[{ major: 1 }, {}, {}, {}, {}], '', 'two to four'],
    [[{ major: 1 }, []], '', 'Record 2: Expected a record'],
    [[{ major: 1 }, { major: 1 }], 'major', 'Give each part once'],
    [{ major: 9, stages: [1] }, 'stages', 'must be a record'],
    [stages({ b: 1 }), 'stages', 'a spelling of "beta"'],
    [stages({ RC: 1 }), 'stages', 'a spelling of "rc"'],
    [stages({ constructor: 1 }), 'stages', 'which is no tag'],
    [stages({ rc: -1 }), 'stages', 'use "offset"'],
    [stages({ rc: 50 }), 'stages', 'Give "stable" more than 50'],
    [stages({ hotfix: 40 }), 'stages', '"stable" comes before "hotfix"'],
    [stages({ dev: 1, snapshot: 20 }, { tagNumber: 1 }), 'stages', 'the same weight'],
    [[stages({ dev: 1, snapshot: 20 }), { tagNumber: 1 }], 'stages', 'the same weight'],
  ])('%j is at fault in %j', (definition, field, problem) =>
    expect(error(make(definition))).toEqual({
      _tag: 'InvalidFormula',
      field,
      message: expect.stringContaining(problem),
    }),
  )

  test('gives a frozen formula that shares nothing with it', () => {
    const definition = [{ major: 1, minor: undefined }, { stages: { rc: 1, stable: 2 } }]
    const formula = value(makeFormula(definition))
    definition[1].stages.stable = 7
    expect([isDeepFrozen(formula), value(buildNumberBy(formula)(v('3')))]).toEqual([true, '3.2'])
  })

  test('never makes it throw', () =>
    fc.assert(
      fc.property(fc.jsonValue(), fc.jsonValue(), (one, other) => {
        for (const definition of [one, { major: 9, stages: one, max: other }, [one, other]])
          expect(make(definition).left?._tag ?? 'InvalidFormula').toBe('InvalidFormula')
      }),
    ))
})

describe('a refusal', () => {
  const staged = { major: 1000, minor: 100, stages: { rc: 50, stable: 90 }, tagNumber: 1 }

  test.each([
    [staged, '1.10', 'minor', 10, 9, 'Raise the factor of "major"'],
    [staged, '1.0-rc40', 'tag number', 40, 39, 'Raise the stage "stable"'],
    [staged, '1.0.1', 'patch', 1, 0, 'Give "patch" a factor'],
    [staged, '1.0.0.3', 'fourth number', 3, 0, 'Give "fourth" a factor'],
    [staged, '1.0.0.0.3', 'extra number', 3, 0, 'sort key'],
    [staged, '2!1', 'epoch', 2, 0, 'sort key'],
    [staged, '1-rc-dev', 'tag count', 2, 1, 'sort key'],
    [staged, '1-rc1.2', 'extra tag number', 2, 0, 'sort key'],
    [staged, '1b2', 'tag', 'beta', 0, 'Add "beta" to "stages"'],
    [staged, '1.0-topic', 'suffix', 'topic', 0, 'Register its word'],
    [staged, '1+b7', 'metadata', 'b7', 0, 'Write a counter'],
    [staged, '1+7', 'build counter', 7, 0, 'Give "build" a factor'],
    [{ ...staged, tagNumber: undefined }, '1-rc0', 'tag number', 0, 1, 'Give "tagNumber"'],
    [{ ...staged, major: 250 }, '1.2', 'stage', 90, 49, 'Raise the factor of "major"'],
    [{ major: 100, minor: 30, patch: 1 }, '1.3.10', 'patch', 10, 9, 'the factor of "major"'],
    [{ major: 1, offset: -2000 }, '1999', 'result', -1, 0, 'Raise "offset"'],
    [[{ major: 1 }, { minor: 1, max: 9 }], '1.10', 'result', 10, 9, 'in record 2'],
    [{ major: 2 ** 52 }, '2', 'result', 2 ** 53, 2 ** 53 - 1, 'Lower the factors'],
    [{ build: 1, offset: -9 }, `0+${2 ** 53}`, 'build counter', 2 ** 53, 2 ** 53 - 1, '2^53'],
  ])('by %j of %s names its %s', (formula, input, part, found, limit, advice) => {
    const refusal = error(numberBy(formula, input))
    expect(refusal).toMatchObject({ _tag: 'DoesNotFit', input, part, value: found, limit })
    for (const piece of [part, found, advice]) expect(refusal.message).toContain(piece)
  })
})

test('a sum stays exact where only the offset brings it back', () =>
  expect(value(numberBy({ major: 3, offset: 1 - 2 ** 53 }, '3002399751580331'))).toBe(2))

test('a stage that just reaches the next major is refused', () => {
  const formula = { major: 15, minor: 10, stages: { rc: 0, stable: 5 } }
  expect(value(numberBy(formula, '2.0-rc1'))).toBe(30)
  expect(error(numberBy(formula, '1.1'))).toMatchObject({ part: 'stage', value: 5, limit: 4 })
})

test.each([
  ['1.2 (45)', 'Write it as +45', '1.2+45'],
  ['1.2-0fe9876', 'Leave it out', '1.2'],
])('the advice for %s can be followed', (text, advice, mended) => {
  const formula = { major: 10000, minor: 100, build: 1 }
  expect(error(numberBy(formula, text)).message).toContain(advice)
  expect(numberBy(formula, mended)._tag).toBe('Right')
})

describe('the registry of the formula', () => {
  const definition = { major: 100, stages: { rc: 1, stable: 2 } }

  test('does not lose a tag that it lacks', () => {
    const formula = value(makeFormulaWith(classicRegistry)(definition))
    expect(error(buildNumberBy(formula)(v('1-M1')))).toMatchObject({ value: 'milestone' })
  })

  test('may have a prerelease that is called stable', () => {
    const formula = value(makeFormulaWith(withTags({ name: 'stable', weight: 5 }))(definition))
    expect(['1', '1-stable'].map((text) => buildNumberBy(formula)(v(text)).right)).toEqual([
      102,
      undefined,
    ])
  })
})

describe('the law', () => {
  const PARTS = ['major', 'minor', 'patch', 'fourth', 'stages', 'tagNumber', 'build']
  const STAGES = ['test', 'alpha', 'beta', 'rc', 'stable', 'hotfix']

  /** Builds a record from its last part up. A factor need not divide the one above it. */
  const recordOf = (parts, stages, offset) => {
    const record = { offset }
    let room = 1
    for (const { part, steps, slack } of parts.toReversed()) {
      if (part === 'stages') {
        record.stages = Object.fromEntries(stages.map((name, i) => [name, i * room + slack]))
        room = room * stages.length + slack
      } else {
        record[part] = room
        room = room * steps + slack
      }
    }
    return record
  }

  const shape = fc.record({
    parts: fc.subarray(PARTS, { minLength: 2 }).chain((parts) =>
      fc.tuple(
        ...parts.map((part) =>
          fc.record({
            part: fc.constant(part),
            steps: fc.integer({ min: 3, max: 5 }),
            slack: fc.nat(2),
            record: fc.nat(3),
          }),
        ),
      ),
    ),
    stages: fc
      .subarray(STAGES, { minLength: 2 })
      .map((names) => STAGES.filter((name) => name === 'stable' || names.includes(name))),
    isDotted: fc.boolean(),
    offset: fc.integer({ min: -1, max: 50 }),
  })

  const definitionOf = ({ parts, stages, isDotted, offset }) => {
    if (!isDotted) return recordOf(parts, stages, offset)
    const places = parts.map(({ record }) => record).sort()
    const partsAt = (place) => parts.filter((_, index) => places[index] === place)
    return [0, 1, 2, 3].map((place) => recordOf(partsAt(place), stages, Math.max(offset, 0)))
  }

  /** A version as a tuple, in the order of `PARTS`. A part without a place is seldom there. */
  const tupleFor = ({ parts, stages }) => {
    const has = (name) => parts.some(({ part }) => part === name)
    const seldom = (usual, rare) =>
      fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 20 }, fc.constantFrom(...rare))
    const number = (part, plain = 0) => seldom(has(part) ? [0, 1, 2] : [plain], [0, 1, 3, 4, 5, 6])
    const stage = seldom(has('stages') ? stages : ['stable'], STAGES)
    return fc
      .tuple(
        ...PARTS.slice(0, 4).map((part) => number(part)),
        stage,
        number('tagNumber', 1),
        number('build'),
      )
      .map(([a, b, c, d, name, tagNumber, build]) => {
        return [a, b, c, d, STAGES.indexOf(name), name === 'stable' ? 0 : tagNumber, build]
      })
  }

  const textOf = ([a, b, c, d, stage, tagNumber, build], index) => {
    const release = ['', '.Final', '-stable'][index % 3]
    const tag = STAGES[stage] === 'stable' ? release : `-${STAGES[stage]}${tagNumber}`
    return `${a}.${b}.${c}.${d}${tag}${build > 0 || index % 2 ? `+${build}` : ''}`
  }

  const compareTuples = (a, b) => Math.sign(a.map((item, i) => item - b[i]).find(Boolean) ?? 0)

  test('the numbers compare as the tuples of their versions do', () => {
    const sample = shape.chain((made) =>
      fc.tuple(fc.constant(made), fc.array(tupleFor(made), { minLength: 12, maxLength: 12 })),
    )
    let [tried, numbered] = [0, 0]
    fc.assert(
      fc.property(sample, ([made, tuples]) => {
        const numberOf = buildNumberBy(value(make(definitionOf(made))))
        const rows = tuples.flatMap((tuple, index) => {
          const { right } = numberOf(v(textOf(tuple, index)))
          return right === undefined ? [] : [{ tuple, numbers: `${right}`.split('.').map(Number) }]
        })
        const orders = (key) => rows.map((a) => rows.map((b) => compareTuples(a[key], b[key])))
        expect(orders('numbers')).toEqual(orders('tuple'))
        tried += tuples.length
        numbered += rows.length
      }),
    )
    expect(numbered / tried).toBeGreaterThan(0.6)
    expect(numbered / tried).toBeLessThan(0.95)
  })
})

describe('the command', () => {
  const files = {
    'f.json': '{"major":1000,"stages":{"ea":0,"stable":500},"tagNumber":10,"build":1}',
    'r.json': '{"tags":[{"name":"ea","weight":5}]}',
  }

  test('takes a registry and finds the versions, and warns of no part', async () =>
    expect(
      await run('build-number --formula f.json --registry r.json --extract app-v2.0-ea3+4', {
        cwd: folderWith(files),
      }),
    ).toEqual(printed('2034')))

  test.each([
    ['--formula f.json', '"ea", which is no tag'],
    ['--formula none.json', 'none.json'],
    ['--formula f.json --android', 'do not go together'],
  ])('refuses %s', async (args, message) =>
    expect(await run(`build-number ${args} 1`, { cwd: folderWith(files) })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    }),
  )
})
