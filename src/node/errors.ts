import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../support/result.js'
import { quoteWhole } from '../support/text.js'

/** The reason why a file could not be read or written. */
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

/** A long path loses its start, as the file's name tells the most. */
export const quotePath = (path: string): string =>
  quoteWhole(path.length > 200 ? `…${path.slice(-200)}` : path)

export const fileError = (
  _tag: FileError['_tag'],
  path: string,
  problem: string,
): Either<FileError, never> => left({ _tag, message: `${quotePath(path)} ${problem}.`, path })

export const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code

/** The words in `ENOSPC: no space left on device, write`. */
const SYSTEM_WORDS = /^E[A-Z\d]+: ([\w /-]+)(?:,|$)/

/** The system's words for a failure, without the call and the path that Node adds. */
export const reasonOf = (error: unknown): string => {
  const { message } = error as Error
  return SYSTEM_WORDS.exec(message)?.[1] ?? quoteWhole(message)
}
