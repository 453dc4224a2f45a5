// A new heading is a copy of an earlier release's heading, so that any style is kept. That earlier
// release is called the model.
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

/** An earlier release, with its heading and its line range. */
export interface Model {
  readonly release: Release
  readonly outlined: OutlineEntry<VersionHeading>
}

/** What the new heading should say. */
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

/**
 * Formats the ISO date `iso` like the date of the first model. The other models settle what that
 * date leaves open, such as whether days are padded.
 */
export const dateLike = ([model, ...others]: ReadonlyArray<Model>, iso: string): string => {
  const written = model && dateOf(model)
  const meaning = model && unwrap(model.release.date)
  const texts = others.flatMap((other) => dateOf(other)?.text ?? [])
  return written && meaning ? writeDateLike(written, meaning, iso, texts) : iso
}

/** Matches the text before the first version in a heading like `Changes from 1.0 to 1.1`. */
const BEFORE_FIRST_OF_TWO = /(?:from|between) (?:\S+ )?$/i

/**
 * Captures the first version in a heading like `Changes from 1.0 to 1.1`. It takes the whole
 * version, so that replacing `3.7b` leaves no `b` behind.
 */
const FIRST_OF_TWO = /(?:from|between) (?:\S{1,60} )??v?(\d(?:[-.+]?[a-z\d]){1,60})/i

/**
 * Replaces the model's version in `text` with the new version. In a range, the first version
 * becomes the previous release, so `Changes from 1.0 to 1.1` becomes `Changes from 1.1 to 1.2`.
 */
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

/**
 * Whether the new heading's label goes before its date. The heading that is being released decides,
 * if it shows where the date goes, as `1.1 - Dark mode (TBD)` does. Otherwise the order of the
 * model's label and date decides.
 */
export const isLabelBeforeDate = ({ outlined: { heading } }: Model, { label }: Wish): boolean => {
  const { date, label: old } = heading.candidate
  if (!label || !date) return false
  const isModelsFirst = old !== '' && heading.title.indexOf(old) < heading.title.indexOf(date.text)
  return label.isBeforeDate ?? isModelsFirst
}
