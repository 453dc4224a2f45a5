// All output passes through here, so no control character from the input reaches a terminal.
import { once } from 'node:events'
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

const print = async (lines: Iterable<string>): Promise<void> => {
  let chunk = ''
  for (const line of lines) {
    chunk += `${line}\n`
    if (chunk.length < CHUNK_LENGTH) continue
    if (!process.stdout.write(printable(chunk))) await once(process.stdout, 'drain')
    chunk = ''
  }
  process.stdout.write(printable(chunk))
}

/** A carriage return stays only before a line feed, where it can overwrite nothing. */
const printDocument = (text: string): void => {
  process.stdout.write(text.replace(/\r(?!\n)/g, '\n').replace(/[^\r\n]+/g, escapeControls))
}

export const report = async ({ message, document, lines = [] }: Outcome): Promise<void> => {
  if (message !== undefined) warn(message)
  if (document !== undefined) printDocument(document)
  await print(lines)
}
