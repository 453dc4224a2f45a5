// Each function turns rows into tests of how a text is read, for tables that several stages have.
import { expect, test } from 'vitest'
import { read, versionsIn } from './read.js'

/** The versions, with a `U` for Unreleased and a `?` and its line for each warning. */
const outline = (text) => {
  const { unreleased, releases, warnings } = read(text)
  return [
    ...(unreleased.value ? ['U'] : []),
    ...releases.map(({ version }) => version.original),
    ...warnings.map(({ line }) => `?${line}`),
  ].join(' ')
}

/** A row has a title, a text and its outline. */
export const outlines = (rows) =>
  test.each(rows)('%s', (_, text, expected) => expect(outline(text)).toBe(expected))

/** A row has a text and its versions. */
export const releaseLists = (rows) =>
  test.each(rows)('%j has the releases %s', (text, versions) =>
    expect(versionsIn(text).join(' ')).toBe(versions),
  )

/** A row has a text and some fields of its first release. */
export const firstReleases = (rows) =>
  test.each(rows)('the first release of %j has %j', (text, fields) => {
    const [release] = read(text).releases
    for (const [field, expected] of Object.entries(fields))
      expect(release[field]._tag ? release[field].value : release[field]).toBe(expected)
  })
