import type { Either } from 'fp-ts/lib/Either.js'
import { cutRelease, type CutResult } from '../../../changelog/cut/cut-release.js'
import { isPart } from '../../../changelog/cut/plan/target.js'
import { MAX_CHANGELOG_SIZE } from '../../../changelog/parse-changelog.js'
import { quotePath } from '../../../node/errors.js'
import { cutAndSave, type CutFileError } from '../../../node/release.js'
import { updateFile } from '../../../node/write/replace.js'
import { quote } from '../../../support/text.js'
import { failure, type Call, type Outcome } from '../../plumbing/command.js'
import { readSource } from '../../plumbing/input.js'
import { warn } from '../../plumbing/output.js'
import { interruptBetweenSteps } from './signals.js'
import { today } from '../../plumbing/today.js'
import { failureIn, mentionGaps, optionsOf, readOperand, withFile } from './input.js'

const report = (cut: Either<CutFileError, CutResult>, file: string, call: Call): Outcome => {
  if (cut._tag === 'Left') {
    const { message } = cut.left
    const flags = 'options' in cut.left ? cut.left.options.map((option) => `--${option}`) : []
    const hint = flags.length > 0 ? ` See ${flags.join(' and ')}.` : ''
    // An error with a `path` already names the file in its message.
    return 'path' in cut.left ? failure(cut.left) : failureIn(file, { message: message + hint })
  }
  const { version, text, changelog, warnings } = cut.right
  mentionGaps(changelog, file)
  for (const { message } of warnings) warn(`${quotePath(file)}: ${message}`)
  if (call.isSet('dry-run')) return { status: 0, document: text }
  const done = `The release ${quote(version.original)} was made in ${quotePath(file)}.`
  return { status: 0, lines: [version.original], done }
}

const save: typeof updateFile = (...args) => interruptBetweenSteps(() => updateFile(...args))

export const release = withFile(async (file, call) => {
  const dryRun = call.isSet('dry-run')
  if (file === '-' && !dryRun)
    return failure({ message: 'Standard input cannot be written. Name a file, or add --dry-run.' })
  const [wanted = ''] = call.operands
  const version = isPart(wanted) ? undefined : readOperand(call, wanted)
  if (version?._tag === 'Left') return failure(version.left)

  const notesFile = call.valueFor('notes')
  if (notesFile === '-' && file === '-')
    return failure({
      message: 'Standard input cannot hold both the changelog and the notes. Name a file.',
    })
  const notes =
    notesFile === undefined ? undefined : await readSource(notesFile, MAX_CHANGELOG_SIZE)
  if (notes?._tag === 'Left') return failure(notes.left)

  const target = version?.right ?? wanted
  const date = call.valueFor('date') ?? today()
  const options = {
    ...optionsOf(call),
    package: call.valueFor('package'),
    alwaysDate: call.isSet('date'),
    entry: call.valueFor('entry'),
    notes: notes?.right,
    keepUnreleased: !call.isSet('no-unreleased'),
    dryRun,
  }
  if (file !== '-') return report(await cutAndSave(save, file, target, date, options)(), file, call)
  const text = await readSource(file, MAX_CHANGELOG_SIZE)
  return text._tag === 'Left'
    ? failure(text.left)
    : report(cutRelease(target, date, options)(text.right), file, call)
})
