// A "draft" is a temporary file next to the target file. A writer puts the new content into a
// draft, and then renames the draft over the target. The draft is also a lock: after creating its
// draft, a writer continues only if it finds no other draft for the same file. Removing another
// writer's draft is always safe, because that writer's rename then fails.
import { createHash, randomUUID } from 'node:crypto'
import { openSync, readdirSync, unlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { codeOf } from '../errors.js'

/**
 * The start of the name of every draft for `file`. It uses a hash, because the file's name may be
 * too long to extend. The name is hashed in lower case, because some file systems ignore case.
 */
const prefixFor = (file: string): string => {
  const hash = createHash('sha256').update(basename(file).toLowerCase()).digest('hex')
  return `.version-parser-${hash.slice(0, 12)}-`
}

export const newDraftPath = (file: string): string =>
  join(dirname(file), `${prefixFor(file)}${process.pid}-${randomUUID()}.tmp`)

const isForbidden = (error: unknown): boolean =>
  codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM'

/**
 * Creates a draft and gives its file descriptor, or undefined if the folder's permissions forbid
 * it.
 */
export const openDraft = (path: string, mode: number): number | undefined => {
  try {
    return openSync(path, 'wx', mode)
  } catch (error) {
    if (isForbidden(error)) return undefined
    throw error
  }
}

/**
 * Removes a draft, and tells whether it is gone. In a folder with the sticky bit, such as /tmp,
 * another user's draft cannot be removed.
 */
export const removeDraft = (path: string): boolean => {
  try {
    unlinkSync(path)
  } catch (error) {
    if (isForbidden(error)) return false
    if (codeOf(error) !== 'ENOENT') throw error
  }
  return true
}

const isRunning = (processId: number): boolean => {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

/**
 * Lists the drafts of other writers that are still working on this file. It removes each draft
 * whose process has ended. It also removes the `overdue` drafts, which have been there too long,
 * since an unrelated process may have reused the writer's process ID. A draft that cannot be
 * removed is reported as `stuck`, and cannot be ignored, because its writer might still rename it.
 */
export const rivalDrafts = (
  file: string,
  ownDraft: string,
  overdue: ReadonlyArray<string>,
): { rivals: string[]; stuck?: string } => {
  const prefix = prefixFor(file)
  const rivals: string[] = []
  for (const name of readdirSync(dirname(file))) {
    if (!name.startsWith(prefix) || name === basename(ownDraft)) continue
    const path = join(dirname(file), name)
    const processId = Number.parseInt(name.slice(prefix.length))
    if (isRunning(processId) && !overdue.includes(name)) rivals.push(name)
    else if (!removeDraft(path)) return { rivals, stuck: path }
  }
  return { rivals }
}
