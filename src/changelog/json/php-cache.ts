// Reads the JSON cache files of the PHP changelog-parser library.
import * as t from 'io-ts'
import { VersionFromString } from '../../codec/from-string.js'
import { list, oneOf, withDefault } from '../../codec/json.js'
import { emptyList, freezeList } from '../../support/list.js'
import { mapRight, none } from '../../support/result.js'
import { makeChange, writeChange } from '../records/change.js'
import type { Changelog, Release } from '../records/changelog.js'

const SCOPES = { ContentChange: 'component', GlobalChange: 'global', MiscChange: 'none' } as const

// Another project defines this format, so unknown keys are allowed.
const phpChange = t.type(
  {
    id: oneOf('ContentChange', 'GlobalChange', 'MiscChange'),
    type: oneOf('mandatory', 'optional', 'neutral'),
    category: withDefault(t.string, ''),
    text: t.string,
  },
  'an object',
)

const phpRelease = t.type({ number: VersionFromString, changes: list(phpChange) }, 'an object')

/**
 * Converts a cached release. The cache stores no line numbers, heading levels or notes, so `line`
 * and `level` are 0, and `notes` is a list that is written from the changes.
 */
const toRelease = ({ number: version, changes: stored }: t.TypeOf<typeof phpRelease>): Release => {
  const changes = stored.map(({ id, type, category, text }) =>
    makeChange(
      text,
      category || undefined,
      id === 'MiscChange' && category ? 'component' : SCOPES[id],
      type,
    ),
  )
  return Object.freeze({
    version,
    name: none,
    label: none,
    date: none,
    yanked: false,
    pending: false,
    url: none,
    line: 0,
    level: 0,
    changes: freezeList(changes),
    sections: emptyList,
    freeformText: '',
    notes: changes.map(writeChange).join('\n'),
  })
}

export const readPhpCache: t.Validate<unknown, Changelog> = (input, context) =>
  mapRight(list(phpRelease).validate(input, context), (releases) =>
    Object.freeze({
      releases: freezeList(releases.map(toRelease)),
      unreleased: none,
      warnings: emptyList,
      links: emptyList,
    }),
  )
