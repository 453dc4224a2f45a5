import type { Either } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { cutRelease, type CutResult } from '../changelog/cut/cut-release.js'
import type { CutError } from '../changelog/cut/errors.js'
import type { CutOptions } from '../changelog/cut/request.js'
import { MAX_CHANGELOG_SIZE } from '../changelog/parse-changelog.js'
import type { GitTag } from '../parse/index.js'
import { checkOptions } from '../support/misuse.js'
import type { Version } from '../version/index.js'
import { encodeLike } from './encode.js'
import { fileError, type FileError } from './errors.js'
import { atPath } from './path.js'
import { decoded, readBytes } from './read.js'
import { updateFile, type FileChanged } from './write/replace.js'

/** These options control `cutReleaseInFile`, and include all the options of `cutRelease`. */
export interface CutFileOptions extends CutOptions {
  /**
   * If this is true, the result is returned as usual, but the file is not written. The default is
   * false.
   */
  readonly dryRun?: boolean | undefined
}

/** This error says why `cutReleaseInFile` made no release. The call has not changed the file. */
export type CutFileError = CutError | FileError | FileChanged

/**
 * Works like `cutReleaseInFile`, but writes through `save`, so that the command can add its own
 * steps around the write.
 */
export const cutAndSave = (
  save: typeof updateFile,
  path: string | URL,
  target: GitTag | Version | string,
  date: string,
  options: CutFileOptions,
): TaskEither<CutFileError, CutResult> => {
  checkOptions(options, { dryRun: 'boolean' })
  const cutText = cutRelease(target, date, options)
  const cutFile = async (file: string): Promise<Either<CutFileError, CutResult>> => {
    const bytes = await readBytes(file, MAX_CHANGELOG_SIZE)
    if (bytes._tag === 'Left') return bytes
    const text = decoded(bytes, file)
    const cut = text._tag === 'Left' ? text : cutText(text.right)
    if (cut._tag === 'Left') return cut

    const content = encodeLike(bytes.right, cut.right.text)
    if (content === undefined)
      return fileError(
        'InvalidEncoding',
        file,
        'cannot be saved in its present encoding without a loss. Save it as UTF-8',
      )
    if (content.length > MAX_CHANGELOG_SIZE)
      return fileError(
        'TooLarge',
        file,
        'would be larger than 16 MiB with the new release. Move old releases to another file',
      )
    if (options.dryRun) return cut
    const written = await save(file, bytes.right, content)
    return written._tag === 'Left' ? written : cut
  }
  return () => atPath(path, 'FileUnreadable', cutFile)
}

/**
 * Turns the Unreleased section of a changelog file into a release, as `cutRelease` does for a
 * string. The file keeps its encoding, line endings, owner and mode. A `Right` means that the
 * release is in the file, unless `dryRun` is set, and a `Left` means that nothing was written.
 *
 * @example await cutReleaseInFile('CHANGELOG.md', 'minor', '2024-03-01')()
 */
export const cutReleaseInFile = (
  path: string | URL,
  target: GitTag | Version | string,
  date: string,
  options: CutFileOptions = {},
): TaskEither<CutFileError, CutResult> => cutAndSave(updateFile, path, target, date, options)
