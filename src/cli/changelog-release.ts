import { cutRelease } from '../changelog/cut/cut-release.js'
import { twoDigits } from '../changelog/heading/dates.js'
import { MAX_CHANGELOG_SIZE } from '../changelog/parse-changelog.js'
import { encodeLike } from '../node/encode.js'
import { decoded, readBytes } from '../node/read.js'
import { writeAtomically } from '../node/write.js'
import { failureIn, mentionGaps, optionsOf, withFile } from './changelog-input.js'
import { failure, success } from './command.js'
import { readSource, versionReader } from './input.js'

/** By the clock of whoever makes the release. */
const today = (): string => {
  const now = new Date()
  return `${now.getFullYear()}-${twoDigits(now.getMonth() + 1)}-${twoDigits(now.getDate())}`
}

export const release = withFile(async (file, call) => {
  const isDryRun = call.isSet('dry-run')
  if (file === '-' && !isDryRun)
    return failure({ message: 'Standard input cannot be written. Name a file, or add --dry-run.' })
  const [wanted = ''] = call.operands
  const isPart = wanted === 'major' || wanted === 'minor' || wanted === 'patch'
  const version = isPart ? undefined : versionReader(call)(wanted)
  if (version?._tag === 'Left') return failure(version.left)

  const bytes = file === '-' ? undefined : await readBytes(file, MAX_CHANGELOG_SIZE)
  const text = bytes ? decoded(bytes, file) : await readSource(file, MAX_CHANGELOG_SIZE)
  if (text._tag === 'Left') return failure(text.left)
  const cut = cutRelease(version?.right ?? wanted, call.valueFor('date') ?? today(), {
    ...optionsOf(call),
    package: call.valueFor('package'),
    alwaysDate: call.isSet('date'),
  })(text.right)
  if (cut._tag === 'Left') return failureIn(file, cut.left)
  mentionGaps(cut.right.changelog, file)

  const content = bytes?._tag === 'Right' ? encodeLike(bytes.right, cut.right.text) : cut.right.text
  if (content === undefined)
    return failureIn(file, { message: 'Its encoding would not survive. Save it as UTF-8.' })
  if (isDryRun) return { status: 0, document: cut.right.text }
  const written = await writeAtomically(file, content)
  return written._tag === 'Left' ? failure(written.left) : success([cut.right.version.original])
})
