import { extractAfter } from '../../parse/extract/after.js'
import { earlierVersionLine } from '../../parse/extract/banner.js'
import { extractWith, MAX_TEXT_LENGTH } from '../../parse/extract/extract.js'
import { isUserAgent } from '../../parse/extract/user-agent.js'
import { quote } from '../../support/text.js'
import { failure, success, type Command, type Outcome } from '../plumbing/command.js'
import { readInput } from '../plumbing/input.js'
import { warn } from '../plumbing/output.js'

/** Splits a long text into chunks of whole lines, because `extract` limits the input's length. */
function* chunksOf(text: string): Generator<string> {
  let start = 0
  while (text.length - start > MAX_TEXT_LENGTH) {
    const length = text.slice(start, start + MAX_TEXT_LENGTH).lastIndexOf('\n') + 1
    if (length === 0) break
    yield text.slice(start, (start += length))
  }
  yield text.slice(start)
}

const warnOfEarlierLine = (version: string, text: string): void => {
  const line = earlierVersionLine(text, version)
  if (line !== undefined)
    warn(
      `${quote(line.trim())} speaks of a version and has none like 1.2, so ${quote(version)} may be that of something else.`,
    )
}

export const extractCommand: Command = {
  summary: "Find the version in a text, such as a program's output, and print it",
  operands: ['[TEXT...]'],
  flags: {
    after: { value: 'NAME', help: 'Take the version that directly follows NAME in the text' },
    file: { value: 'FILE', help: 'Read the text from FILE (- is standard input)' },
  },
  examples: [
    'extract "gcc (Debian 12.2.0-14) 12.2.0"',
    'extract node:20-alpine3.19',
    'extract --after Distrib "mysql Ver 15.1 Distrib 10.11.4-MariaDB"',
  ],
  run: async (call): Promise<Outcome> => {
    const input = await readInput(call)
    if (input._tag === 'Left') return failure(input.left)
    const text = input.right ?? call.operands.join(' ')
    const name = call.valueFor('after')
    const find = name === undefined ? extractWith(call.registry) : extractAfter(name, call.registry)
    let outcome: Outcome | undefined
    for (const chunk of chunksOf(text)) {
      const found = find(chunk)
      if (found._tag === 'Right') {
        const version = found.right.original.trim()
        if (name === undefined) warnOfEarlierLine(version, text)
        return success([version])
      }
      if (!['NoVersionNumber', 'Empty'].includes(found.left._tag)) return failure(found.left)
      if (name === undefined && isUserAgent(chunk))
        return failure({ message: `${found.left.message} Pass its name, as in --after Chrome.` })
      outcome ??= failure(found.left)
    }
    return outcome ?? failure({ message: 'The input holds no version.' })
  },
}
