import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../support/result.js'
import { quoteWhole } from '../support/text.js'

/** This error says why a file could not be read or written. */
export interface FileError {
  readonly _tag:
    | 'FileNotFound'
    | 'FileUnreadable'
    | 'FileUnwritable'
    | 'TooLarge'
    | 'InvalidEncoding'
    | 'InvalidJson'
    | 'InvalidContent'
  readonly message: string
  readonly path: string
}

/**
 * Quotes a path for a message. A long path is cut at its start, as the file's name matters most.
 */
export const quotePath = (path: string): string =>
  quoteWhole(path.length > 200 ? `…${path.slice(-200)}` : path)

export const fileError = (
  _tag: FileError['_tag'],
  path: string,
  problem: string,
): Either<FileError, never> => left({ _tag, message: `${quotePath(path)} ${problem}.`, path })

export const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code

/** Captures the description in a system error such as `ENOSPC: no space left on device, write`. */
const SYSTEM_WORDS = /^E[A-Z\d]+: ([\w /-]+)(?:,|$)/

/** The system's description of a failure, without the error code, system call and path. */
export const reasonOf = (error: unknown): string => {
  const { message } = error as Error
  return SYSTEM_WORDS.exec(message)?.[1] ?? quoteWhole(message)
}
