// Users store these numbers, so the formulas and the limits never change.
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRegistry, type Registry } from '../registry/registry.js'
import { right } from '../support/result.js'
import type { Version } from '../version/version.js'
import { doesNotFit, FIXED_LIMITS, type BuildNumberError } from './errors.js'
import { fittingParts, type PartLimits, type Parts } from './parts.js'

/** `'windows'` has four numbers, for file versions and browser extensions, and `'msi'` has three. */
export type DottedForm = 'windows' | 'msi'

interface Form extends PartLimits {
  readonly numbersOf: (parts: Parts) => ReadonlyArray<number>
}

/** The highest built-in weight. Counting down from it keeps a prerelease's number from being negative. */
const EARLIEST = 9

const FORMS: Readonly<Record<DottedForm, Form>> = {
  // Each number has 16 bits, and .NET keeps the highest value for itself.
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
  // Windows Installer ignores a fourth number, so the patch and the tag share the third's 16 bits.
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
 * @example buildNumberDotted(version, defaultRegistry, 'windows') // Right: '1.2.3.5002' for 1.2.3-beta.2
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
