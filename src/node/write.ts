import type { Either } from 'fp-ts/lib/Either.js'
import { randomUUID } from 'node:crypto'
import { open, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { right } from '../support/result.js'
import { fileError, reasonOf, type FileError } from './errors.js'

const writeNew = async (path: string, text: string, mode: number | undefined): Promise<void> => {
  const file = await open(path, 'wx', mode)
  try {
    // The umask may have taken bits from the mode.
    if (mode !== undefined) await file.chmod(mode)
    await file.writeFile(text)
    await file.sync()
  } finally {
    await file.close()
  }
}

/** Writes beside the file and then renames, so that a failure leaves the old content whole. */
export const writeAtomically = async (
  path: string,
  text: string,
): Promise<Either<FileError, undefined>> => {
  // A link stays a link, and the file keeps its permissions.
  const target = await realpath(path).catch(() => path)
  const old = await stat(target).catch(() => undefined)
  if (old && !old.isFile())
    return fileError('FileUnwritable', path, 'is no regular file. Name another')

  const temporary = join(dirname(target), `.${randomUUID()}.tmp`)
  try {
    await writeNew(temporary, text, old && old.mode & 0o777)
    await rename(temporary, target)
    return right(undefined)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    return fileError('FileUnwritable', path, `cannot be written: ${reasonOf(error)}`)
  }
}
