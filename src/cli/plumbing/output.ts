// All output passes through here, so no control character from the input reaches a terminal.
import { fstatSync, writeFileSync } from 'node:fs'
import { codeOf, reasonOf } from '../../node/errors.js'
import { escapeControls } from '../../support/text.js'
import type { Outcome } from './command.js'

const CHUNK_LENGTH = 65_536

const printable = (text: string): string => text.replace(/[^\n]+/g, escapeControls)

export const warn = (message: string): void => {
  process.stderr.write(printable(`version-parser: ${message}\n`))
}

/** Node queues what a pipe does not take at once, so a long run of warnings has to wait for its reader. */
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
 * Writes all of a text, or throws. Node's own stream for a file takes a short write for a whole one,
 * and so would hide a full disk. A pipe needs the stream, which waits until there is room.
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

/** A carriage return stays only before a line feed, where it can overwrite nothing. */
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
