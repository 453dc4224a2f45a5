// Replaces the content of a file atomically: whatever happens, the file has either the old content
// or the new. The new content goes into a temporary file, the "draft", which is then renamed over
// the file. A draft also tells other writers to wait (see drafts.ts).
import type { Either } from 'fp-ts/lib/Either.js'
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { left, right } from '../../support/result.js'
import { codeOf, fileError, quotePath, reasonOf, type FileError } from '../errors.js'
import { newDraftPath, openDraft, removeDraft, rivalDrafts } from './drafts.js'
import { obstacleTo, realFile } from './target.js'

/**
 * This error says that another program changed the file after it was read. Nothing was written, so
 * that program's changes are still in the file.
 */
export interface FileChanged {
  readonly _tag: 'FileChanged'
  readonly message: string
  readonly path: string
}

/** A last check, run just before the file is replaced. It gives an error to cancel the write. */
type Veto<E> = (file: string) => Either<E, never> | undefined

type Content = string | Uint8Array

/** The result of one attempt: success, an error, or `Busy` with the other writers' drafts. */
type Attempt<E> = Either<E | FileError, undefined> | { _tag: 'Busy'; rivals: string[] }

const unwritable = (path: string, problem: string): Either<FileError, never> =>
  fileError('FileUnwritable', path, problem)

const takeOwner = (draft: number, { uid, gid }: fs.Stats): boolean => {
  const own = fs.fstatSync(draft)
  try {
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(draft, uid, gid)
    return true
  } catch {
    return false
  }
}

/**
 * Writes the content to the draft, and gives the draft the old file's owner, group and mode. If the
 * owner or group cannot be kept, it returns the reason, as the end of an error message.
 */
const fill = (draft: number, content: Content, old: fs.Stats | undefined): string | undefined => {
  if (old && !takeOwner(draft, old))
    return fs.fstatSync(draft).uid === old.uid
      ? 'would lose its group, of which you are not a member. Join that group, or give the file one of yours'
      : 'would lose its owner. Run this as the owner of the file'
  if (old) fs.fchmodSync(draft, old.mode & 0o7777)
  fs.writeFileSync(draft, content)
  fs.fsyncSync(draft)
  return undefined
}

/**
 * Tries once to replace the file. It is synchronous, so that no other code in the program can exit
 * the process while the draft exists, and leave the draft behind.
 */
const attempt = <E>(
  path: string,
  content: Content,
  veto: Veto<E>,
  overdue: ReadonlyArray<string>,
): Attempt<E> => {
  const file = realFile(path)
  const old = fs.statSync(file, { throwIfNoEntry: false })
  const obstacle = old && obstacleTo(file, old)
  if (obstacle) return unwritable(path, obstacle)

  const draftPath = newDraftPath(file)
  const draft = openDraft(draftPath, old ? 0o600 : 0o666)
  if (draft === undefined)
    return unwritable(
      path,
      `cannot be written, as you may not make files in its folder ${quotePath(dirname(file))}. Make that folder writable`,
    )
  try {
    try {
      const { rivals, stuck } = rivalDrafts(file, draftPath, overdue)
      if (stuck !== undefined)
        return unwritable(
          path,
          `cannot be written, as another user has left the temporary file ${quotePath(stuck)}, which you may not remove. Have it removed`,
        )
      if (rivals.length > 0) return { _tag: 'Busy', rivals }
      const problem = fill(draft, content, old)
      if (problem) return unwritable(path, problem)
    } finally {
      fs.closeSync(draft)
    }
    const refusal = veto(file)
    if (refusal) return refusal
    fs.renameSync(draftPath, file)
    return right(undefined)
  } catch (error) {
    // Another writer took this draft for abandoned and removed it, so try again.
    if (codeOf(error) === 'ENOENT') return { _tag: 'Busy', rivals: [] }
    throw error
  } finally {
    removeDraft(draftPath)
  }
}

/**
 * The longest pause between attempts. Pauses are random, so that two writers do not keep colliding.
 */
const MAX_PAUSE_MS = 100

/** A draft that stays for this many attempts, about three seconds, counts as abandoned. */
const PATIENCE = 60

const MAX_ATTEMPTS = 10 * PATIENCE

/**
 * Waits until the program's signal listeners have had a chance to handle an interrupt such as
 * Ctrl-C. Node checks for signals once in each turn of the event loop, and the current turn may be
 * past that check, so this waits for two turns.
 */
const signalsHeard = async (): Promise<void> => {
  await setImmediate()
  await setImmediate()
}

const replaceUnless = async <E>(
  path: string,
  content: Content,
  veto: Veto<E>,
): Promise<Either<E | FileError, undefined>> => {
  const sightings = new Map<string, number>()
  try {
    for (let count = 0; count < MAX_ATTEMPTS; count++) {
      const overdue = [...sightings].flatMap(([name, seen]) => (seen >= PATIENCE ? name : []))
      const result = attempt(path, content, veto, overdue)
      await signalsHeard()
      if (result._tag !== 'Busy') return result
      for (const name of result.rivals) sightings.set(name, (sightings.get(name) ?? 0) + 1)
      await setTimeout(Math.random() * MAX_PAUSE_MS)
    }
    return unwritable(path, 'is being written by other programs. Try again')
  } catch (error) {
    return unwritable(path, `cannot be written: ${reasonOf(error)}`)
  }
}

/**
 * Writes a file, which need not exist yet. A symbolic link is followed and not replaced, and an
 * existing file keeps its owner, group and mode.
 */
export const replaceFile = (
  path: string,
  content: Content,
): Promise<Either<FileError, undefined>> => replaceUnless<never>(path, content, () => undefined)

/** Like `replaceFile`, but only if the file still holds the bytes that were `read` from it. */
export const updateFile = (
  path: string,
  read: Buffer,
  content: Content,
): Promise<Either<FileError | FileChanged, undefined>> =>
  replaceUnless<FileChanged>(path, content, (file) => {
    const size = fs.statSync(file, { throwIfNoEntry: false })?.size
    if (size === read.length && fs.readFileSync(file).equals(read)) return undefined
    const message = `${quotePath(path)} was changed by another program after it was read, so nothing was written. Check it and try again.`
    return left({ _tag: 'FileChanged', message, path })
  })
