// Finds the Unreleased section to release. It refuses a section that is meant for another package,
// or for other versions, as `5.x.x` is when 6.0.0 is cut.
import type { Either } from 'fp-ts/lib/Either.js'
import { right } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { numbersOf, type Version } from '../../../version/version.js'
import { saysUnreleased, type Heading } from '../../heading/heading.js'
import { MAX_HEADING_LENGTH } from '../../heading/inline.js'
import { withoutMarks } from '../../heading/marks.js'
import { PERHAPS_UNRELEASED, UNRELEASED, wordsOf } from '../../heading/vocabulary.js'
import type { Outline } from '../../outline/outline.js'
import type { Document } from '../../parse-changelog.js'
import type { Release } from '../../records/changelog.js'
import { keysOf } from '../../records/names.js'
import { cite, refuse, type Refusal } from '../errors.js'
import type { Request } from '../request.js'
import { NO_ENTRY, ofHeading, type OpenEntry } from './open-entry.js'
import { versionTextOf } from './own-label.js'

const wordsIn = ({ title }: Heading): string => wordsOf(title.slice(0, MAX_HEADING_LENGTH))

const VERSION = /(?<![a-z\d])v?\d[\w.-]*/gi

/**
 * The package name in an Unreleased heading, which is what remains without any version and words
 * such as `Unreleased`. For `pkg-b Unreleased`, it is `pkg b`.
 */
const nameIn = ({ title }: Heading): string => {
  const words = wordsOf(withoutMarks(title.slice(0, MAX_HEADING_LENGTH)).replace(VERSION, ''))
  return words.replace(UNRELEASED, '').replace(PERHAPS_UNRELEASED, '').trim()
}

/** Whether `version` fits a heading with placeholders, as 5.1.0 fits `5.x.x`. */
const fillsBlanks = (heading: Heading, version: Version): boolean =>
  (versionTextOf(heading)?.match(/\d+/g) ?? []).every(
    (digits, index) => Number(digits) === numbersOf(version)[index],
  )

/**
 * The further Unreleased headings whose words differ from those of `own`, such as the headings of
 * other packages. The parser takes them for subheadings of the first Unreleased.
 */
export const othersThan = (own: Heading, { unreleased }: Outline): Heading[] =>
  (unreleased?.subheadings ?? []).filter(
    (heading) => heading.role === 'unreleased' && wordsIn(heading) !== wordsIn(own),
  )

/**
 * The Unreleased heading that names the package being cut, or else one that names no package.
 * `isPicked` says that the caller passed the `package` option.
 */
const headingOfPackage = (
  first: Heading,
  { outline, changelog }: Document,
  own: ReadonlyArray<Release>,
  isPicked: boolean,
): Heading | undefined => {
  const all = [first, ...othersThan(first, outline)]
  // A caller who picks a package may have a second one with no release yet. The only Unreleased
  // heading could be that package's, so its name is then checked too.
  if (all.length === 1 && !isPicked && own.length === changelog.releases.length) return first
  const names = keysOf(own).map(wordsOf)
  return (
    all.find((one) => nameIn(one) !== '' && names.includes(nameIn(one))) ??
    all.find((one) => nameIn(one) === '')
  )
}

const NAME_IT = 'To release it all the same, name it as the entry.'

/**
 * Finds the Unreleased section for `version`, or `NO_ENTRY` if the changelog has none. `own` lists
 * the releases of the package that is cut.
 */
export const findUnreleased = (
  document: Document,
  own: ReadonlyArray<Release>,
  version: Version,
  request: Request,
): Either<Refusal, OpenEntry> => {
  const first = document.outline.unreleased?.heading
  if (!first) return right(NO_ENTRY)
  if (!saysUnreleased(first))
    return fillsBlanks(first, version)
      ? right(ofHeading(document, first))
      : refuse(
          'NoUnreleased',
          `${cite(first)} is not meant for ${quote(version.original)}. ${NAME_IT}`,
          'entry',
        )
  const heading = headingOfPackage(first, document, own, Boolean(request.package) && own.length > 0)
  return heading
    ? right(ofHeading(document, heading))
    : refuse(
        'SeveralPackages',
        `${cite(first)} may hold the changes of another package. ${NAME_IT}`,
        'entry',
      )
}
