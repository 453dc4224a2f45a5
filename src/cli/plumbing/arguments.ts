// Reads the flags and operands of one command, and says what is wrong with them.
import type { Either } from 'fp-ts/lib/Either.js'
import { parseArgs } from 'node:util'
import { left, right } from '../../support/result.js'
import { quote } from '../../support/text.js'
import type { Call, Command } from './command.js'

export type Arguments = Pick<Call, 'operands' | 'isSet' | 'valueFor'>

const takes = ({ operands }: Command, count: number): boolean =>
  count >= operands.filter((name) => !name.startsWith('[')).length &&
  (count <= operands.length || operands.some((name) => name.endsWith('...]')))

/** A long flag. If one stands where a value is expected, the user has forgotten the value. */
const LONG_FLAG = /^--./

const refuse = (message: string): Either<{ readonly message: string }, never> => left({ message })

export const readArguments = (
  command: Command,
  args: string[],
): Either<{ readonly message: string }, Arguments | 'help'> => {
  const { flags } = command
  const options = Object.fromEntries(
    Object.entries(flags).map(
      ([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' }] as const,
    ),
  )
  // The flags are checked below, because the strict mode of `parseArgs` would throw an error with
  // the user's text unescaped in its message.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const given = tokens.filter((token) => token.kind === 'option')
  // `parseArgs` splits `-patch` into five short flags, of which the last is `h`. That must not
  // print the help, so the whole argument is compared with `-h`.
  if (given.some(({ name, index }) => name === 'help' || args[index] === '-h')) return right('help')

  const seen = new Set<string>()
  for (const token of given) {
    const flag = `--${token.name}`
    if (!Object.hasOwn(flags, token.name))
      return refuse(`${quote(args[token.index] ?? flag)} is not an option.`)
    if (!flags[token.name]?.value) {
      if (token.value !== undefined) return refuse(`${flag} takes no value.`)
    } else if (token.value === undefined || (!token.inlineValue && LONG_FLAG.test(token.value))) {
      return refuse(`${flag} needs a value.`)
    } else if (seen.has(flag)) {
      return refuse(`${flag} is given twice.`)
    }
    seen.add(flag)
  }
  const isSet = (flag: string): boolean => values[flag] !== undefined
  const conflict = command.conflicts
    ?.map((group) => group.filter(isSet))
    .find((set) => set.length > 1)
  if (conflict) return refuse(`--${conflict.join(' and --')} do not go together.`)
  for (const [flag, { needs }] of Object.entries(flags))
    if (needs && isSet(flag) && !isSet(needs)) return refuse(`--${flag} needs --${needs}.`)
  if (!takes(command, positionals.length)) return refuse('Wrong number of arguments.')
  return right({ operands: positionals, isSet, valueFor: (flag) => values[flag]?.toString() })
}
