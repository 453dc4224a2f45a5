import * as t from 'io-ts'
import { VersionFromString } from '../../codec/from-string.js'
import { list, oneOf, withDefault } from '../../codec/json.js'
import { emptyList, freezeList } from '../../support/list.js'
import { mapRight, none } from '../../support/result.js'
import { makeChange, writeChange } from '../records/change.js'
import type { Changelog, Release } from '../records/changelog.js'

const SCOPES = { ContentChange: 'component', GlobalChange: 'global', MiscChange: 'none' } as const

// The format is not ours, so keys that we do not know are let through.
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

/** The cache knows no lines, levels or notes: the first two are 0, and the notes list the changes. */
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
