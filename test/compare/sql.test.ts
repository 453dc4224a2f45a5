import fc from 'fast-check'
import initSqlite from 'sql.js'
import { describe, expect, test } from 'vitest'
import * as lenient from '../../src/index.js'
import * as any from '../arbitraries.js'
import { fixtureLines, originals } from '../helpers.js'
import { references } from '../schemes/references.js'
import { nearVersion, schemes } from '../schemes/schemes.js'

const lists = [
  [
    'the lenient parser',
    lenient,
    () => [
      ...fc.sample(any.versionText),
      ...fc.sample(any.siblingText),
      ...fixtureLines('npm-prereleases.txt'),
    ],
  ],
  ...Object.entries(schemes).map(([name, scheme]) => [
    name,
    scheme,
    () => fc.sample(nearVersion[name]),
  ]),
]

describe.each(lists)('%s', (name, { parse, compare, sortKey }, texts) =>
  test.each(['BINARY', 'NOCASE'])(
    'ORDER BY in SQLite with %s gives its order',
    async (collation) => {
      const list = texts().flatMap((text) => parse(text).right ?? [])
      const database = new (await initSqlite()).Database()
      database.run(
        `CREATE TABLE releases (version TEXT, key TEXT COLLATE ${collation}); CREATE INDEX by_key ON releases (key)`,
      )
      for (const version of list)
        database.run('INSERT INTO releases VALUES (?, ?)', [version.original, sortKey(version)])
      const [{ values }] = database.exec('SELECT version FROM releases ORDER BY key, rowid')
      database.close()
      const expected = references[name]
        ? originals(list).toSorted(references[name])
        : originals(list.toSorted(compare))
      expect(values.flat()).toEqual(expected)
    },
  ),
)
