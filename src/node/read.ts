import type { Either } from 'fp-ts/lib/Either.js'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { right } from '../support/result.js'
import { decode } from './decode.js'
import { codeOf, fileError, reasonOf, type FileError } from './errors.js'

export const tooLarge = (path: string, limit: number): Either<FileError, never> =>
  fileError('TooLarge', path, `is larger than ${limit / 2 ** 20} MiB. Split it into smaller parts`)

const cannotRead = (path: string, error: unknown): Either<FileError, never> => {
  if (codeOf(error) === 'ENOENT')
    return fileError('FileNotFound', path, 'does not exist. Check the path')
  if (codeOf(error) === 'EISDIR')
    return fileError('FileUnreadable', path, 'is a folder. Name a file')
  return fileError('FileUnreadable', path, `cannot be read: ${reasonOf(error)}`)
}

/** Reads a whole stream, but stops with a `TooLarge` error as soon as it exceeds `limit` bytes. */
export const readStream = async (
  stream: AsyncIterable<Uint8Array>,
  name: string,
  limit: number,
): Promise<Either<FileError, Buffer>> => {
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of stream) {
      size += chunk.length
      if (size > limit) return tooLarge(name, limit)
      chunks.push(chunk)
    }
  } catch (error) {
    return cannotRead(name, error)
  }
  return right(Buffer.concat(chunks))
}

/**
 * Reads a file of at most `limit` bytes. It counts the bytes while streaming, because `stat` does
 * not report the size of a pipe or a device.
 */
export const readBytes = (path: string, limit: number): Promise<Either<FileError, Buffer>> =>
  stat(path).then(
    ({ size }) =>
      size > limit ? tooLarge(path, limit) : readStream(createReadStream(path), path, limit),
    (error: unknown) => cannotRead(path, error),
  )

export const decoded = (
  bytes: Either<FileError, Buffer>,
  name: string,
): Either<FileError, string> => {
  if (bytes._tag === 'Left') return bytes
  const text = decode(bytes.right)
  return text === undefined
    ? fileError(
        'InvalidEncoding',
        name,
        'is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8',
      )
    : right(text)
}

export const readText = async (path: string, limit: number): Promise<Either<FileError, string>> =>
  decoded(await readBytes(path, limit), path)
