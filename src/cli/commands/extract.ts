import { earlierVersionLine } from '../../parse/extract/banner.js'
import { extractWith, MAX_TEXT_LENGTH } from '../../parse/extract/extract.js'
import { quote } from '../../support/text.js'
import { failure, success, type Command, type Outcome } from '../plumbing/command.js'
import { readInput } from '../plumbing/input.js'
import { warn } from '../plumbing/output.js'

/** `extract` has a limit, so a longer output is searched in chunks of whole lines. */
function* chunksOf(text: string): Generator<string> {
  let start = 0
  while (text.length - start > MAX_TEXT_LENGTH) {
    const length = text.slice(start, start + MAX_TEXT_LENGTH).lastIndexOf('\n') + 1
    if (length === 0) break
    yield text.slice(start, (start += length))
  }
  yield text.slice(start)
}

const answer = (version: string, text: string): Outcome => {
  const line = earlierVersionLine(text, version)
  if (line !== undefined)
    warn(
      `${quote(line.trim())} speaks of a version and has none like 1.2, so ${quote(version)} may be that of something else.`,
    )
  return success([version])
}

export const extractCommand: Command = {
  summary: "Find the version in a text, such as a program's output, and print it",
  operands: ['[TEXT...]'],
  flags: { file: { value: 'FILE', help: 'Read the text from FILE (- is standard input)' } },
  examples: ['extract "gcc (Debian 12.2.0-14) 12.2.0"', 'extract node:20-alpine3.19'],
  run: async (call): Promise<Outcome> => {
    const input = await readInput(call)
    if (input._tag === 'Left') return failure(input.left)
    let outcome: Outcome | undefined
    const text = input.right ?? call.operands.join(' ')
    for (const chunk of chunksOf(text)) {
      const version = extractWith(call.registry)(chunk)
      if (version._tag === 'Right') return answer(version.right.original.trim(), text)
      outcome ??= failure(version.left)
      if (!['NoVersionNumber', 'Empty'].includes(version.left._tag)) return failure(version.left)
    }
    return outcome ?? failure({ message: 'The input holds no version.' })
  },
}
