// Finds the Unreleased section that a cut may take: not that of another package or another series.
import type { Either } from 'fp-ts/lib/Either.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { numbersOf, type Version } from '../../../version/version.js'
import { saysUnreleased, type Heading } from '../../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { withoutMarks } from '../../heading/marks.js'
import { PERHAPS_UNRELEASED, UNRELEASED, wordsOf } from '../../heading/vocabulary.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { keysOf } from '../../records/names.js'
import { cite, refuse, type Refusal } from '../errors.js'
import { versionTextOf } from '../own-heading.js'
import { ofHeading, type OpenEntry } from './open-entry.js'

const wordsIn = ({ title }: Heading): string => wordsOf(title.slice(0, MAX_HEADING_LENGTH))

const VERSION = /(?<![a-z\d])v?\d[\w.-]*/gi

/** The words of a heading beside those for Unreleased and any version: `pkg b` of `pkg-b Unreleased`. */
const nameIn = ({ title }: Heading): string => {
  const words = wordsOf(withoutMarks(title.slice(0, MAX_HEADING_LENGTH)).replace(VERSION, ''))
  return words.replace(UNRELEASED, '').replace(PERHAPS_UNRELEASED, '').trim()
}

/** Whether the numbers that `5.x.x` has are those of the version. */
const fillsBlanks = (heading: Heading, version: Version): boolean =>
  (versionTextOf(heading)?.match(/\d+/g) ?? []).every(
    (digits, index) => Number(digits) === numbersOf(version)[index],
  )

/** `own` has the releases of the package that is cut. Gives nothing if the file has no such section. */
export const findUnreleased = (
  document: Document,
  own: ReadonlyArray<Release>,
  version: Version,
): Either<Refusal, OpenEntry | undefined> => {
  const { unreleased } = document.outline
  if (!unreleased) return right(undefined)
  const first = unreleased.heading
  if (!saysUnreleased(first))
    return fillsBlanks(first, version)
      ? right(ofHeading(document, first))
      : refuse(
          'NoUnreleased',
          `${cite(first)} is not meant for ${quote(version.original)}. To release it all the same, name it as the entry.`,
          'entry',
        )

  // The reader takes a second Unreleased for a subheading of the first.
  const others = unreleased.subheadings.filter(
    (heading) => heading.role === 'unreleased' && wordsIn(heading) !== wordsIn(first),
  )
  const isShared = own.length < document.changelog.releases.length
  if (others.length === 0 && !isShared) return right(ofHeading(document, first))
  const names = keysOf(own).map(wordsOf)
  const all = [first, ...others]
  const heading =
    all.find((one) => nameIn(one) !== '' && names.includes(nameIn(one))) ??
    all.find((one) => nameIn(one) === '')
  return heading
    ? right(ofHeading(document, heading))
    : refuse(
        'SeveralPackages',
        `${cite(first)} may hold the changes of another package. To release it all the same, name it as the entry.`,
        'entry',
      )
}

/** Another Unreleased right below this one would end up in the release, though its changes are not out. */
export const unreleasedBelow = ({ outline }: Document, own: Heading): Heading | undefined =>
  own.role === 'unreleased'
    ? outline.unreleased?.subheadings.find(
        (heading) =>
          heading.role === 'unreleased' &&
          heading.line > own.line &&
          wordsIn(heading) !== wordsIn(own),
      )
    : undefined
