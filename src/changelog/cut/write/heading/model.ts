// A new heading is a copy of an earlier one, its model, so that any style is kept.
import type { Registry } from '../../../../registry/registry.js'
import { unwrap } from '../../../../support/result.js'
import type { Version } from '../../../../version/version.js'
import type { WrittenDate } from '../../../heading/dates.js'
import { dateBelow } from '../../../heading/first-line.js'
import type { VersionHeading } from '../../../heading/heading.js'
import type { OutlineEntry } from '../../../outline/entries.js'
import type { Release } from '../../../records/changelog.js'
import { joinWith, names, splitAtVersions, tagLike, versionOf } from '../../links/mentions.js'
import type { OwnLabel } from '../../open/own-label.js'
import { writeDateLike } from './date-style.js'

/** An earlier release, with its place in the text. */
export interface Model {
  readonly release: Release
  readonly outlined: OutlineEntry<VersionHeading>
}

/** What the copy is to say. */
export interface Wish {
  readonly version: Version
  readonly previous: Version
  readonly registry: Registry
  readonly date: string
  /** Whether to add the date where the model has none. */
  readonly alwaysDate: boolean
  readonly level: number
  readonly label: OwnLabel | undefined
}

const dateOf = ({ outlined, release }: Model): WrittenDate | undefined =>
  outlined.heading.candidate.date ?? dateBelow(release.notes)

/** The day as the first model would write it. The others settle what its date leaves open. */
export const dateLike = ([model, ...others]: ReadonlyArray<Model>, iso: string): string => {
  const written = model && dateOf(model)
  const meaning = model && unwrap(model.release.date)
  const texts = others.flatMap((other) => dateOf(other)?.text ?? [])
  return written && meaning ? writeDateLike(written, meaning, iso, texts) : iso
}

/** What stands before the first version of `Changes from 1.0 to 1.1`. */
const BEFORE_FIRST_OF_TWO = /(?:from|between) (?:\S+ )?$/i

/** All of that first version, so that none of `3.7b` is left behind when it is replaced. */
const FIRST_OF_TWO = /(?:from|between) (?:\S{1,60} )??v?(\d(?:[-.+]?[a-z\d]){1,60})/i

/** Moves the versions on, so that `Changes from 1.0 to 1.1` becomes `Changes from 1.1 to 1.2`. */
export const movedOn = (
  text: string,
  { release }: Model,
  { version, previous, registry }: Wish,
): string => {
  const old = release.version
  const first = versionOf(FIRST_OF_TWO.exec(text)?.[1] ?? '', registry)
  const pieces = splitAtVersions(text, first ? [old, first] : [old], registry)
  const hasTwo = BEFORE_FIRST_OF_TWO.test(pieces[0]?.slice(-60) ?? '')
  return joinWith(pieces, (mention) => {
    if (names(mention, old)) return tagLike(mention, old, version)
    return hasTwo ? tagLike(mention, undefined, previous) : mention
  })
}

/** An entry with no mark shows no place for its date, so the model's own label decides. */
export const isLabelBeforeDate = ({ outlined: { heading } }: Model, { label }: Wish): boolean => {
  const { date, label: old } = heading.candidate
  if (!label || !date) return false
  const isModelsFirst = old !== '' && heading.title.indexOf(old) < heading.title.indexOf(date.text)
  return label.isBeforeDate ?? isModelsFirst
}
