import type { Either } from 'fp-ts/lib/Either.js'
import { randomUUID } from 'node:crypto'
import { open, readlink, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { right } from '../support/result.js'
import { fileError, reasonOf, type FileError } from './errors.js'

type Content = string | Uint8Array

const writeNew = async (
  path: string,
  content: Content,
  mode: number | undefined,
): Promise<void> => {
  const file = await open(path, 'wx', mode)
  try {
    // The umask may have taken bits from the mode.
    if (mode !== undefined) await file.chmod(mode)
    await file.writeFile(content)
    await file.sync()
  } finally {
    await file.close()
  }
}

/** As many links as Linux follows. More are a circle. */
const MAX_LINKS = 40

/** The file that a path leads to. Unlike `realpath`, this finds one that does not exist yet. */
const followLinks = async (path: string): Promise<string | undefined> => {
  for (let count = 0; count <= MAX_LINKS; count++) {
    const next = await readlink(path).catch(() => undefined)
    if (next === undefined) return path
    path = resolve(await realpath(dirname(path)).catch(() => dirname(path)), next)
  }
  return undefined
}

/** Writes beside the file and then renames, so that a failure leaves the old content whole. */
export const writeAtomically = async (
  path: string,
  content: Content,
): Promise<Either<FileError, undefined>> => {
  // A link stays a link, and the file keeps its permissions.
  const target = await followLinks(path)
  if (target === undefined)
    return fileError('FileUnwritable', path, 'is a circle of links. Name a file')
  const old = await stat(target).catch(() => undefined)
  if (old && !old.isFile())
    return fileError('FileUnwritable', path, 'is no regular file. Name another')

  const temporary = join(dirname(target), `.${randomUUID()}.tmp`)
  try {
    await writeNew(temporary, content, old && old.mode & 0o777)
    await rename(temporary, target)
    return right(undefined)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    return fileError('FileUnwritable', path, `cannot be written: ${reasonOf(error)}`)
  }
}
