import { failure, success, type Command } from '../plumbing/command.js'
import { schemeFlags, withScheme } from '../plumbing/scheme.js'

export const compareCommand: Command = {
  summary: 'Print -1 if A is the earlier version, 1 if B is, and 0 if they are equal',
  operands: ['A', 'B'],
  flags: schemeFlags,
  examples: ['compare 1.0b10 1.0-beta2', 'compare --scheme debian 1.0-1 1.0-1+deb12u1'],
  run: (call) =>
    withScheme(call, ({ parse, compare }) => {
      const a = parse(call.operands[0])
      const b = parse(call.operands[1])
      if (a._tag === 'Left') return failure(a.left)
      return b._tag === 'Left' ? failure(b.left) : success([String(compare(a.right, b.right))])
    }),
}
