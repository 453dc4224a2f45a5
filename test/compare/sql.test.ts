import fc from 'fast-check'
import initSqlite from 'sql.js'
import { expect, test } from 'vitest'
import { compare, sortKey } from '../../src/index.js'
import * as any from '../arbitraries.js'
import { fixtureLines, originals, versions } from '../helpers.js'

test.each(['BINARY', 'NOCASE'])(
  'ORDER BY in SQLite with %s gives the order of compare',
  async (collation) => {
    const list = versions(
      ...fc.sample(any.versionText),
      ...fc.sample(any.siblingText),
      ...fixtureLines('npm-prereleases.txt'),
    )
    const database = new (await initSqlite()).Database()
    database.run(
      `CREATE TABLE releases (version TEXT, key TEXT COLLATE ${collation}); CREATE INDEX by_key ON releases (key)`,
    )
    for (const version of list)
      database.run('INSERT INTO releases VALUES (?, ?)', [version.original, sortKey(version)])
    const [{ values }] = database.exec('SELECT version FROM releases ORDER BY key, rowid')
    database.close()
    expect(values.flat()).toEqual(originals(list.toSorted(compare)))
  },
)
