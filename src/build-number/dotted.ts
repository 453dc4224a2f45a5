// Build numbers that are several integers joined by dots, such as `1.2.3.5002`. Users store these
// numbers, so the formulas and the limits must never change.
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, FIXED_LIMITS, type BuildNumberError } from './errors.js'
import { fittingParts, type PartLimits, type Parts } from './parts.js'

/**
 * A format of dotted build numbers. `'windows'` has four numbers, for Windows file versions and
 * browser extensions. `'msi'` has three numbers, for Windows Installer.
 */
export type DottedForm = 'windows' | 'msi'

interface Form extends PartLimits {
  readonly numbersOf: (parts: Parts) => ReadonlyArray<number>
}

/**
 * The highest weight of a built-in tag. A tag's weight says how far ahead of the release it comes:
 * `nightly` has 9, `rc` has 2, and the release has 0. `EARLIEST - weight` therefore rises with each
 * later stage, and is never negative.
 */
const EARLIEST = 9

const FORMS: Readonly<Record<DottedForm, Form>> = {
  // Each number has 16 bits, and .NET reserves the highest value, 65,535.
  windows: {
    maxMajor: 65_534,
    maxMinor: 65_534,
    maxPatch: 65_534,
    minWeight: -9,
    maxWeight: EARLIEST,
    maxTagNumber: 999,
    numbersOf: ({ major, minor, patch, weight, tagNumber }) => [
      major,
      minor,
      patch,
      (EARLIEST - weight) * 1000 + tagNumber,
    ],
  },
  // Windows Installer ignores a fourth number, so the patch and the tag share the third number,
  // which has 16 bits.
  msi: {
    maxMajor: 255,
    maxMinor: 255,
    maxPatch: 64,
    minWeight: 0,
    maxWeight: EARLIEST,
    maxTagNumber: 99,
    numbersOf: ({ major, minor, patch, weight, tagNumber }) => [
      major,
      minor,
      patch * 1000 + (EARLIEST - weight) * 100 + tagNumber,
    ],
  },
}

export const isDottedForm = (name: string): name is DottedForm => Object.hasOwn(FORMS, name)

const checkForm = (form: DottedForm): void => {
  if (!isDottedForm(form)) throw new TypeError("Expected the form 'windows' or 'msi'.")
}

/**
 * Gives a build number of dotted integers, for installers and browser extensions, which allow no
 * prerelease text. It follows the rules of `buildNumberInt`.
 *
 * @example buildNumberDotted(version, defaultRegistry, 'windows') // Right: '1.2.3.9000' for 1.2.3
 */
export const buildNumberDotted = (
  version: Version,
  registry: Registry,
  form: DottedForm,
): Either<BuildNumberError, string> => {
  checkForm(form)
  const parts = fittingParts(version, registry, FORMS[form], () => FIXED_LIMITS)
  if (parts._tag === 'Left') return parts
  const numbers = FORMS[form].numbersOf(parts.right)
  // Chrome refuses a version of all zeros.
  return numbers.some(Boolean)
    ? right(numbers.join('.'))
    : doesNotFit(version, 'result', 0, 1, FIXED_LIMITS)
}

/** Gives `buildNumberDotted` with a fixed registry and form, for use in `pipe`. */
export const buildNumberDottedWith = (
  registry: Registry,
  form: DottedForm,
): ((version: Version) => Either<BuildNumberError, string>) => {
  checkRegistry(registry)
  checkForm(form)
  return (version) => buildNumberDotted(version, registry, form)
}
