import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import { quote } from '../support/text.js'
import { bumpCommand } from './commands/bump.js'
import { changelogCommands } from './commands/changelog/commands.js'
import { failure, success, type Command, type Flag, type Outcome } from './plumbing/command.js'
import { buildNumberCommand, formatCommand, parseCommand } from './commands/convert.js'
import { extractCommand } from './commands/extract.js'
import { commandHelp, overview, usageOf } from './plumbing/help.js'
import { compareCommand, latestCommand, satisfiesCommand, sortCommand } from './commands/order.js'
import { loadRegistry } from './plumbing/registry.js'
import { schemeProblem } from './plumbing/scheme.js'

const commands = new Map<string, Command>([
  ['parse', parseCommand],
  ['format', formatCommand],
  ['extract', extractCommand],
  ['compare', compareCommand],
  ['sort', sortCommand],
  ['latest', latestCommand],
  ['satisfies', satisfiesCommand],
  ['bump', bumpCommand],
  ['build-number', buildNumberCommand],
  ...changelogCommands,
])

const commonFlags: Record<string, Flag> = {
  extract: { help: 'Find each version inside other text, such as pkg-1.2.3' },
  registry: { value: 'FILE', help: 'Read the tags and their weights from a JSON file' },
  help: { help: 'Print this help' },
}

const ownVersion = (): string =>
  (createRequire(import.meta.url)('../../package.json') as { version: string }).version

const takes = ({ operands }: Command, count: number): boolean =>
  count >= operands.filter((name) => !name.startsWith('[')).length &&
  (count <= operands.length || operands.some((name) => name.endsWith('...]')))

/** Where a value is due, this is the next flag, and the value was forgotten. */
const LONG_FLAG = /^--./

const runCommand = async (name: string, command: Command, args: string[]): Promise<Outcome> => {
  const flags = { ...command.flags, ...commonFlags }
  const misuse = (problem: string): Outcome =>
    failure({
      message: `${problem}\n${usageOf(name, command)}\nSee "version-parser ${name} --help".`,
    })

  const options = Object.fromEntries(
    Object.entries(flags).map(
      ([flag, { value }]) => [flag, { type: value ? 'string' : 'boolean' }] as const,
    ),
  )
  // Strict parsing would throw, with the user's text unescaped in the message.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true })
  const isSet = (flag: string): boolean => values[flag] !== undefined
  if (isSet('help') || isSet('h')) return success(commandHelp(name, command, flags))

  const seen = new Set<string>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = `--${token.name}`
    if (!Object.hasOwn(flags, token.name))
      return misuse(`${quote(args[token.index] ?? flag)} is no option.`)
    if (!flags[token.name]?.value) {
      if (token.value !== undefined) return misuse(`${flag} takes no value.`)
    } else if (token.value === undefined || (!token.inlineValue && LONG_FLAG.test(token.value))) {
      return misuse(`${flag} needs a value.`)
    } else if (seen.has(flag)) {
      return misuse(`${flag} is given twice.`)
    }
    seen.add(flag)
  }
  const conflict = command.conflicts
    ?.map((group) => group.filter(isSet))
    .find((set) => set.length > 1)
  if (conflict) return misuse(`--${conflict.join(' and --')} do not go together.`)
  if (!takes(command, positionals.length)) return misuse('Wrong number of arguments.')

  const valueFor = (flag: string): string | undefined => values[flag]?.toString()
  const scheme = valueFor('scheme')
  const problem = scheme !== undefined && schemeProblem(scheme, isSet)
  if (problem) return misuse(problem)
  const registry = await loadRegistry(valueFor('registry'), scheme)
  if (registry._tag === 'Left') return failure(registry.left)
  return command.run({ operands: positionals, isSet, valueFor, registry: registry.right })
}

export const main = async (args: string[]): Promise<Outcome> => {
  if (args[0] === '--version') return success([ownVersion()])
  const depth = args[0] === 'changelog' ? 2 : 1
  const name = args.slice(0, depth).join(' ')
  const command = commands.get(name)
  if (command) return runCommand(name, command, args.slice(depth))

  const help = overview(depth === 2 ? changelogCommands : [...commands])
  const last = args[depth - 1]
  if (last === '--help' || last === '-h') return success(help)
  const problem = last === undefined ? 'Name a command.' : `${quote(name)} is no command.`
  return failure({ message: [problem, '', ...help].join('\n') })
}
