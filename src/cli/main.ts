import { createRequire } from 'node:module'
import { quote } from '../support/text.js'
import { auditCommand } from './commands/audit/audit.js'
import { buildNumberCommand } from './commands/build-number.js'
import { bumpCommand } from './commands/bump.js'
import { changelogCommands } from './commands/changelog/commands.js'
import { compareCommand } from './commands/compare.js'
import { extractCommand } from './commands/extract.js'
import { formatCommand } from './commands/format.js'
import { latestCommand } from './commands/latest/latest.js'
import { parseCommand } from './commands/parse.js'
import { satisfiesCommand } from './commands/satisfies.js'
import { sortCommand } from './commands/sort.js'
import { readArguments } from './plumbing/arguments.js'
import { failure, success, type Command, type Flag, type Outcome } from './plumbing/command.js'
import { commandHelp, overview, usageOf } from './plumbing/help.js'
import { loadEcosystem } from './plumbing/scheme.js'
import { loadRegistry } from './plumbing/settings.js'

const commands = new Map<string, Command>([
  ['parse', parseCommand],
  ['format', formatCommand],
  ['extract', extractCommand],
  ['compare', compareCommand],
  ['sort', sortCommand],
  ['latest', latestCommand],
  ['satisfies', satisfiesCommand],
  ['audit', auditCommand],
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

const runCommand = async (name: string, own: Command, args: string[]): Promise<Outcome> => {
  const command = { ...own, flags: { ...own.flags, ...commonFlags } }
  const misuse = ({ message }: { readonly message: string }): Outcome =>
    failure({
      message: `${message}\n${usageOf(name, command)}\nSee "version-parser ${name} --help".`,
    })

  const given = readArguments(command, args)
  if (given._tag === 'Left') return misuse(given.left)
  if (given.right === 'help') return success(commandHelp(name, command))
  const { isSet, valueFor } = given.right
  const ecosystem = await loadEcosystem(valueFor('scheme'), isSet)
  if (ecosystem._tag === 'Left') return misuse(ecosystem.left)
  const registry = await loadRegistry(valueFor('registry'), valueFor('scheme'))
  if (registry._tag === 'Left') return failure(registry.left)
  return command.run({ ...given.right, registry: registry.right, ecosystem: ecosystem.right })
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
  const problem = last === undefined ? 'Name a command.' : `${quote(name)} is not a command.`
  return failure({ message: [problem, '', ...help].join('\n') })
}
