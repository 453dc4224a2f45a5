import { expect, test } from 'vitest'
import { folderWith } from '../helpers.js'
import { printed, run } from './run.js'

const runWith = (json, args) =>
  run(`${args} --registry tags.json`, { cwd: folderWith({ 'tags.json': json }) })

test.each([
  ['sort 1-hf 1', '1', '1-hf'],
  ['build-number --int 1-hf', '1000000002001'],
  ['satisfies >1.0.0-hf1 1-hf2 1', '1-hf2'],
  ['bump tag --extract app-1.0-hf', '1.0.0-hf2'],
])('%s uses the registry', async (args, ...lines) => {
  const json = '\ufeff{ "tags": [{ "name": "hotfix", "weight": -2, "aliases": ["hf"] }] }'
  expect(await runWith(json, args)).toEqual(printed(...lines))
})

test.each([
  ['{\r\n  "tags": [],\r\n}', /"tags.json" is not valid JSON: .* at line 3, column 1\./],
  [
    '{\n  "tags": [\n    { "name": "x", "weight": 1 },\n  ]\n}',
    /is not valid JSON: .* at line 4, column 3\./,
  ],
  ['{\n  "extends": default\n}', /is not valid JSON: .* at line 2, column 14\./],
  ['{\n  "tags": [', /is not valid JSON: .* at line 2, column 12\./],
  [
    '{ "tags": [{ "name": "x", "weight": "2" }] }',
    /"tags.json" cannot be used. tags\[0\].weight: Expected an integer, but got "2"\.\n$/,
  ],
])('reports the place of the mistake in %j', async (json, message) => {
  expect(await runWith(json, 'sort 1')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
