// Finds a mistyped number, such as the 21 of `1.21.0` where `1.2.1` was meant.
import { compareNumbers } from '../../compare/steps.js'
import { quote } from '../../support/text.js'
import { numbersOf } from '../../version/version.js'
import type { AuditEntry } from '../entry.js'
import type { Fault } from '../finding.js'
import { isDateStep } from './dates.js'

/** Any project may skip one number, as after a release that failed. */
const ALWAYS_ALLOWED_STEP = 2

/** How many of the latest steps show how far a project's numbers jump. */
const RECENT = 10

/** The epoch and the numbers of a version. A place is an index into this list. */
type Numbers = ReadonlyArray<number>

const PLACE_NAMES = ['epoch', 'major number', 'minor number', 'patch number']

const numbersIn = ({ reading: { version } }: AuditEntry): Numbers => [
  version.epoch,
  ...numbersOf(version),
]

interface Step {
  readonly place: number
  readonly size: number
}

/**
 * The first number in which `to` differs from `from`, and by how much it differs. Gives `undefined`
 * if all numbers are equal.
 */
const stepBetween = (from: Numbers, to: Numbers): Step | undefined => {
  const place = to.findIndex((number, index) => number !== (from[index] ?? 0))
  return place < 0 ? undefined : { place, size: (to[place] ?? 0) - (from[place] ?? 0) }
}

/**
 * The largest rise that is usual for the number at `place`: twice the largest of its recent steps,
 * and at least `ALWAYS_ALLOWED_STEP`.
 */
const allowedStep = (ascending: ReadonlyArray<Numbers>, place: number): number => {
  const sizes = ascending
    .flatMap((numbers, index) => stepBetween(ascending[index - 1] ?? numbers, numbers) ?? [])
    .filter((step) => step.place === place)
    .map(({ size }) => size)
  return Math.max(ALWAYS_ALLOWED_STEP, ...sizes.slice(-RECENT).map((size) => 2 * size))
}

const byNumbers = (a: AuditEntry, b: AuditEntry): number =>
  compareNumbers(a.reading.version, b.reading.version)

/**
 * Gives a fault if the new version raises a number by more than is usual for the project. The step
 * is measured from the highest version of the history that is not above the new version.
 */
export const skippedNumbers = (
  history: ReadonlyArray<AuditEntry>,
  added: AuditEntry,
): Fault<'Skipped'>[] => {
  const below = history.filter((entry) => byNumbers(entry, added) <= 0).sort(byNumbers)
  const base = below.at(-1)
  const [ascending, next] = [below.map(numbersIn), numbersIn(added)]
  const step = base && stepBetween(numbersIn(base), next)
  if (!base || !step) return []
  const allowed = allowedStep(ascending, step.place)
  if (step.size <= allowed || isDateStep(ascending.slice(-RECENT), next, step.place)) return []
  const name = PLACE_NAMES[step.place] ?? `number in place ${step.place}`
  return [
    {
      _tag: 'Skipped',
      entries: [base, added],
      problem: `${quote(added.given.original)} raises the ${name} of ${quote(base.given.original)} by ${step.size}, where a step of up to ${allowed} is usual for this project.`,
      advice:
        'Check it for a typo before you publish it, as it would outrank the releases that should follow.',
      isPast: false,
    },
  ]
}
