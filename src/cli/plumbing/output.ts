// All output passes through this file, which escapes control characters so that none from the input
// can reach a terminal.
import { fstatSync, writeFileSync } from 'node:fs'
import { codeOf, reasonOf } from '../../node/errors.js'
import { escapeControls } from '../../support/text.js'
import type { Outcome } from './command.js'

const CHUNK_LENGTH = 65_536

const printable = (text: string): string => text.replace(/[^\n]+/g, escapeControls)

export const warn = (message: string): void => {
  process.stderr.write(printable(`version-parser: ${message}\n`))
}

/**
 * A promise to wait for if many warnings are still unwritten, and otherwise `undefined`. Node
 * buffers whatever a pipe cannot take at once, so without waiting the warnings would fill the
 * memory.
 */
export const warningsWritten = (): Promise<unknown> | undefined =>
  process.stderr.writableLength < CHUNK_LENGTH
    ? undefined
    : new Promise((resolve) => process.stderr.write('', resolve))

/** Whether the output goes to a file or a device, and not to a pipe or a terminal. */
const isToFile = ({ fd, isTTY }: typeof process.stdout): boolean => {
  try {
    const stats = fstatSync(fd)
    return !isTTY && (stats.isFile() || stats.isCharacterDevice())
  } catch {
    // A stream without an open descriptor reports its own errors.
    return false
  }
}

/**
 * Writes the whole text to standard output, or throws. A file is written directly, because Node's
 * stream treats a partial write to a file as complete, and so would hide a full disk. A pipe needs
 * the stream, which waits until there is room.
 */
const write = async (text: string): Promise<void> => {
  const { stdout } = process
  if (isToFile(stdout)) writeFileSync(stdout.fd, text)
  else {
    const error = await new Promise<Error | null | undefined>((done) => stdout.write(text, done))
    if (error) throw error
  }
}

const print = async (lines: Iterable<string>): Promise<void> => {
  let chunk = ''
  for (const line of lines) {
    chunk += `${line}\n`
    if (chunk.length < CHUNK_LENGTH) continue
    await write(printable(chunk))
    chunk = ''
  }
  if (chunk !== '') await write(printable(chunk))
}

/**
 * Prints a document with its LF or CRLF line endings. A lone carriage return becomes a line feed,
 * because on a terminal it would let later text overwrite the line.
 */
const printDocument = (text: string): Promise<void> =>
  write(text.replace(/\r(?!\n)/g, '\n').replace(/[^\r\n]+/g, escapeControls))

/** Prints an outcome, and gives the exit status. */
export const report = async (outcome: Outcome): Promise<Outcome['status']> => {
  const { status, message, document, lines = [], done } = outcome
  if (message !== undefined) warn(message)
  try {
    if (document !== undefined) await printDocument(document)
    await print(lines)
    return status
  } catch (error) {
    // A reader such as `head` closes the pipe when it has had enough, which is not a failure.
    if (codeOf(error) === 'EPIPE') return status
    warn(`Cannot write the output: ${reasonOf(error)}.${done === undefined ? '' : ` ${done}`}`)
    return 2
  }
}
