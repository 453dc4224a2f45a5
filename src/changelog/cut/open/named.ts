// Finds the entry that the caller names with the `entry` option. Throughout, `text` is that option
// in lower case, and `own` lists the releases of the package that is cut.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Registry } from '../../../registry/registry.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { isRelease, lineOf, type Heading } from '../../heading/heading.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { cite, refuse, type Refusal } from '../errors.js'
import type { Request } from '../request.js'
import { candidatesFor, likelyEntry } from './candidates.js'
import { findLooseEntry } from './loose-entry.js'
import { NO_ENTRY, ofHeading, outlineOf, type OpenEntry } from './open-entry.js'
import { nameableRelease, newestOut } from './pending.js'
import { namesWholly } from './published.js'

export const hasText = (heading: Heading, text: string): boolean =>
  [heading.title, heading.text].some((written) => written.toLowerCase().includes(text))

/** A heading whose whole title is the text wins over those that only contain it. */
const closest = (matches: ReadonlyArray<Heading>, text: string): ReadonlyArray<Heading> => {
  const exact = matches.filter(({ title }) => title.toLowerCase() === text)
  return exact.length > 0 ? exact : matches
}

/**
 * The heading of the newest published release, if that release has no date and `text` is its whole
 * version, label or title. The list is empty otherwise.
 */
const namedRelease = (
  document: Document,
  own: ReadonlyArray<Release>,
  text: string,
  registry: Registry,
): Heading[] => {
  const release = nameableRelease(document, own)
  const heading = release && outlineOf(document, release).heading
  return heading && namesWholly(text, release, heading, registry) ? [heading] : []
}

const refuseUnknown = (
  document: Document,
  own: ReadonlyArray<Release>,
  text: string,
): Either<Refusal, never> => {
  const start = `No single heading above the releases that are out contains ${quote(text)}.`
  const release = nameableRelease(document, own)
  const published = release && outlineOf(document, release).heading
  if (published && hasText(published, text))
    return refuse(
      'NoUnreleased',
      `${cite(published)} is read as a published release. If it is not out yet, name it by its version or by its whole label.`,
      'entry',
    )
  const other = document.outline.headings.find(
    (heading) => isRelease(heading) && heading.candidate.pending && hasText(heading, text),
  )
  if (other && !own.some(({ line }) => line === lineOf(other)))
    return refuse(
      'NoUnreleased',
      `${cite(other)} belongs to another package. To release it, name that package.`,
      'package',
    )
  const likely = likelyEntry(document, own)
  return likely
    ? refuse('NoUnreleased', `${start} You may mean ${cite(likely)}.`, 'entry')
    : refuse('NoUnreleased', `${start} Check the text, or supply the notes instead.`, 'notes')
}

/** Finds the named entry. Returns `NO_ENTRY` if the caller names none. */
export const findNamed = (
  document: Document,
  own: ReadonlyArray<Release>,
  { entry: text, registry }: Request,
): Either<Refusal, OpenEntry> => {
  if (text === undefined) return right(NO_ENTRY)
  const matches = [
    ...candidatesFor(document, own).filter((heading) => hasText(heading, text)),
    ...namedRelease(document, own, text, registry),
  ]
  const [heading, second] = closest(matches, text)
  if (heading && second)
    return refuse(
      'CannotWrite',
      `Both ${cite(heading)} and ${cite(second)} contain ${quote(text)}. Give more of the entry's heading.`,
      'entry',
    )
  const out = newestOut(own)
  const open = heading
    ? ofHeading(document, heading)
    : findLooseEntry(document, text, out, registry)
  return open ? right(open) : refuseUnknown(document, own, text)
}
