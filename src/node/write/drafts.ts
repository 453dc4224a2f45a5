// A writer puts its text into a draft beside the file, and then renames the draft to the file.
// The draft is its lock too: it goes on only if it finds no other draft after making its own.
// Removing another writer's draft is always safe, because that writer's rename then fails.
import { createHash, randomUUID } from 'node:crypto'
import { openSync, readdirSync, unlinkSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { codeOf } from '../errors.js'

/** The file's own name may be too long to add to, and some systems ignore its letter case. */
const prefixFor = (file: string): string => {
  const hash = createHash('sha256').update(basename(file).toLowerCase()).digest('hex')
  return `.version-parser-${hash.slice(0, 12)}-`
}

export const newDraftPath = (file: string): string =>
  join(dirname(file), `${prefixFor(file)}${process.pid}-${randomUUID()}.tmp`)

const isForbidden = (error: unknown): boolean =>
  codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM'

/** Gives nothing where the folder allows no new file. */
export const openDraft = (path: string, mode: number): number | undefined => {
  try {
    return openSync(path, 'wx', mode)
  } catch (error) {
    if (isForbidden(error)) return undefined
    throw error
  }
}

/** Whether it is gone. In a sticky folder such as /tmp, only its owner may remove it. */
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
 * The drafts of the other writers that are at work on this file. It removes those whose process has
 * ended, and those that are `overdue`, since a new process may have got the old one's number. One
 * that cannot be removed is `stuck`: its writer might still rename it, so it cannot be passed over.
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
