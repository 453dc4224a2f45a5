// The JSON form of a changelog. Users store it, so any change to it needs a new format number.
// Format 2 added a release's `name` and `pending`, and format 3 added the changelog's `registry`.
// See docs/reference/stored-data.md.
import * as t from 'io-ts'
import { fail, mismatch, validated } from '../../codec/failure.js'
import { count, integer, isRegistry, isVersion } from '../../codec/guards.js'
import { converted, list, nullable, oneOf, record } from '../../codec/json.js'
import { RegistryFromJson } from '../../codec/registry.js'
import { readVersion } from '../../parse/parse.js'
import { isStoredSpelling } from '../../registry/edit.js'
import { registryOf } from '../../registry/registry.js'
import { isIsoDate } from '../../support/calendar.js'
import { freezeList } from '../../support/list.js'
import { mapRight, none, optional, unwrap } from '../../support/result.js'
import type { Version } from '../../version/index.js'
import { isPendingBelow } from '../heading/first-line.js'
import { isPendingText } from '../heading/vocabulary.js'
import { WARNING_TAGS } from '../outline/warning.js'
import type { Changelog, Entry, Release } from '../records/changelog.js'
import { registryField } from '../records/registry.js'
import { sectionsWithText } from '../records/section-text.js'
import { isSafeUrl } from '../safe-url.js'
import { readPhpCache } from './php-cache.js'

const FORMAT = 3

const spelling = t.refinement(t.string, isStoredSpelling, 'a tag name in lower case')

/**
 * A stored version: its text and the tags, such as `beta`, that were found in it. With the tags,
 * the text can be parsed again without the original registry.
 */
const version = converted(
  record({
    text: t.string,
    tags: list(record({ type: spelling, name: spelling, weight: integer })),
  }),
  isVersion,
  (stored, context): t.Validation<Version> => {
    const read = validated(readVersion(stored.text, registryOf(stored.tags)), stored, context)
    return read._tag === 'Left' || read.right.tags.length === stored.tags.length
      ? read
      : fail(stored, context, 'The tags do not match the text.')
  },
  ({ original, tags }: Version) => ({
    text: original,
    tags: tags.map(({ type, name, weight }) => ({ type, name, weight })),
  }),
)

const changes = list(
  record({
    text: t.string,
    component: nullable(t.string),
    scope: oneOf('global', 'component', 'none'),
    criticality: oneOf('mandatory', 'optional', 'neutral'),
  }),
)

const entryFields = {
  url: nullable(t.string),
  line: count,
  level: count,
  changes,
  sections: list(record({ title: t.string, line: count, level: count, changes })),
  freeformText: t.string,
  notes: t.string,
}

const firstReleaseFields = {
  version,
  label: nullable(t.string),
  date: nullable(t.refinement(t.string, isIsoDate, 'a date like 2024-01-31')),
  yanked: t.boolean,
  ...entryFields,
}

const otherFields = {
  unreleased: nullable(record(entryFields)),
  warnings: list(record({ _tag: oneOf(...WARNING_TAGS), line: count, message: t.string })),
  links: list(record({ label: t.string, url: t.string })),
}

const format1 = record({ releases: list(record(firstReleaseFields)), ...otherFields })

const format2Fields = {
  releases: list(record({ ...firstReleaseFields, name: nullable(t.string), pending: t.boolean })),
  ...otherFields,
}

const format2 = record(format2Fields)

const format3 = record({ ...format2Fields, registry: RegistryFromJson })

/**
 * Fills in `name` and `pending`, which a release lacks if it was stored in format 1, and may lack
 * if the caller built it.
 */
const completed = (release: Release): Required<Release> => {
  const { label, date, notes } = release
  const pending =
    release.pending ??
    (isPendingText(unwrap(label) ?? '') || (date._tag === 'None' && isPendingBelow(notes)))
  return { ...release, name: release.name ?? none, pending }
}

/**
 * Finishes a decoded release or Unreleased section by restoring the text of its sections. An unsafe
 * URL, such as `javascript:…`, is dropped instead of failing the whole file.
 */
const openedEntry = <A extends Entry>(entry: A): A =>
  Object.freeze({
    ...entry,
    url: isSafeUrl(unwrap(entry.url) ?? '') ? entry.url : none,
    sections: sectionsWithText(entry),
  })

/** The text of a section is part of the notes, so it is not stored again. */
const storedEntry = <A extends Entry>(entry: A): A => ({
  ...entry,
  sections: entry.sections.map(({ title, line, level, changes }) => ({
    title,
    line,
    level,
    changes,
  })),
})

const mapEntry = (entry: Changelog['unreleased'], change: (entry: Entry) => Entry): typeof entry =>
  entry._tag === 'Some' ? optional(change(entry.value)) : none

const opened = ({ releases, unreleased, warnings, links, registry }: Changelog): Changelog =>
  Object.freeze({
    releases: freezeList(releases.map((release) => openedEntry(completed(release)))),
    unreleased: mapEntry(unreleased, openedEntry),
    warnings,
    links: freezeList(links.filter(({ url }) => isSafeUrl(url))),
    ...(registry && registryField(registry)),
  })

/** This is the stored form of a changelog, ready for `JSON.stringify`. */
export interface ChangelogJson {
  readonly format: number
  readonly [field: string]: unknown
}

const validate: t.Validate<unknown, Changelog> = (input, context) => {
  if (Array.isArray(input)) return readPhpCache(input, context)
  if (!t.UnknownRecord.is(input)) return mismatch(input, context, 'an object')
  const { format, ...rest } = input
  if (format === 1) return mapRight(format1.validate(rest, context), opened)
  if (format === 2) return mapRight(format2.validate(rest, context), opened)
  if (format === 3) return mapRight(format3.validate(rest, context), opened)
  return integer.is(format) && format > FORMAT
    ? fail(
        input,
        context,
        `The changelog has format ${format}, and this release reads up to ${FORMAT}. Update version-parser-ts.`,
      )
    : mismatch(format, t.appendContext(context, 'format', integer, format), `1 to ${FORMAT}`)
}

/**
 * Writes format 3 only if the changelog has a registry. Otherwise it writes format 2, which older
 * releases of this package can read too.
 */
const encode = ({ registry, ...changelog }: Changelog): ChangelogJson => {
  const fields = {
    ...changelog,
    releases: changelog.releases.map((release) => storedEntry(completed(release))),
    unreleased: mapEntry(changelog.unreleased, storedEntry),
  }
  return registry
    ? { format: 3, ...format3.encode({ ...fields, registry }) }
    : { format: 2, ...format2.encode(fields) }
}

/**
 * This codec stores a changelog as JSON without loss. It also decodes the cache files of the PHP
 * changelog-parser library.
 */
export const ChangelogFromJson: t.Type<Changelog, ChangelogJson> = new t.Type(
  'ChangelogFromJson',
  (input): input is Changelog =>
    format1.is(input) && (!('registry' in input) || isRegistry(input.registry)),
  validate,
  encode,
)
