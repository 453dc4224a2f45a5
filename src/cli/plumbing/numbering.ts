// The flags that choose a kind of build number.
import type { Either } from 'fp-ts/lib/Either.js'
import { buildNumberIntWith, buildNumberWith } from '../../build-number/build-number.js'
import { buildNumberDottedWith, isDottedForm } from '../../build-number/dotted.js'
import { buildNumberBy } from '../../build-number/formula/build-number-by.js'
import { androidLayout, defaultLayout } from '../../build-number/layout.js'
import { legacyBuildNumber } from '../../build-number/legacy.js'
import { left, mapRight, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Version } from '../../version/version.js'
import type { Call, Flag } from './command.js'
import { loadFormula, loadLayout } from './settings.js'

export const numberingFlags: Record<string, Flag> = {
  int: { help: 'Use the integer' },
  android: { help: 'Use a Google Play versionCode' },
  dotted: { value: 'FORM', help: 'Use dotted numbers: four for windows, or three for msi' },
  formula: { value: 'FILE', help: 'Use the formula in this JSON file' },
  layout: { value: 'FILE', help: 'Use the integer, with the limits in this JSON file' },
  legacy: { help: "Use the PHP library's float, or its integer with --int" },
}

export const numberingConflicts: ReadonlyArray<ReadonlyArray<string>> = [
  ['android', 'legacy', 'key', 'dotted', 'formula'],
  ['layout', 'legacy', 'key', 'dotted', 'formula'],
  ['int', 'key', 'dotted', 'formula'],
]

type Result<A> = Either<{ readonly message: string }, A>

export type Numbering = (version: Version) => Result<number | string>

/** The function that computes the build number chosen by the flags. The default is the float. */
export const loadNumbering = async (call: Call): Promise<Result<Numbering>> => {
  const { isSet, valueFor, registry } = call
  const [formula, form] = [valueFor('formula'), valueFor('dotted')]
  if (formula !== undefined) return mapRight(await loadFormula(formula, registry), buildNumberBy)
  if (form !== undefined)
    return isDottedForm(form)
      ? right(buildNumberDottedWith(registry, form))
      : left({ message: `${quote(form)} is not a form. Use windows or msi.` })
  if (isSet('legacy'))
    return right((version) =>
      mapRight(legacyBuildNumber(version, registry), (both) =>
        isSet('int') ? both.int : both.float,
      ),
    )
  if (!['int', 'android', 'layout'].some(isSet)) return right(buildNumberWith(registry))
  const base = isSet('android') ? androidLayout : defaultLayout
  return mapRight(await loadLayout(valueFor('layout'), base), (layout) =>
    buildNumberIntWith(registry, layout),
  )
}
