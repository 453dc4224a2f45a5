// Picks the command that the arguments name, loads its scheme and registry, and runs it.
import { createRequire } from 'node:module'
import { quote } from '../support/text.js'
import { readArguments } from './plumbing/arguments.js'
import { failure, success, type Command, type Flag, type Outcome } from './plumbing/command.js'
import { commandHelp, overview, usageOf } from './plumbing/help.js'
import { loadEcosystem } from './plumbing/scheme.js'
import { loadRegistry } from './plumbing/settings.js'

/** The commands by name. Each is imported on demand, so that a run loads only the one it needs. */
const commands = new Map<string, () => Promise<Command>>([
  ['parse', async () => (await import('./commands/parse.js')).parseCommand],
  ['format', async () => (await import('./commands/format.js')).formatCommand],
  ['extract', async () => (await import('./commands/extract.js')).extractCommand],
  ['compare', async () => (await import('./commands/compare.js')).compareCommand],
  ['sort', async () => (await import('./commands/sort.js')).sortCommand],
  ['latest', async () => (await import('./commands/latest/latest.js')).latestCommand],
  ['satisfies', async () => (await import('./commands/satisfies.js')).satisfiesCommand],
  ['audit', async () => (await import('./commands/audit/audit.js')).auditCommand],
  ['bump', async () => (await import('./commands/bump.js')).bumpCommand],
  ['build-number', async () => (await import('./commands/build-number.js')).buildNumberCommand],
])

type Named = ReadonlyArray<readonly [string, Command]>

const loadChangelogCommands = async (): Promise<Named> =>
  (await import('./commands/changelog/commands.js')).changelogCommands

const loadAll = async (): Promise<Named> => [
  ...(await Promise.all(
    Array.from(commands, async ([name, load]) => [name, await load()] as const),
  )),
  ...(await loadChangelogCommands()),
]

const loadCommand = async (name: string): Promise<Command | undefined> =>
  name.startsWith('changelog ')
    ? new Map(await loadChangelogCommands()).get(name)
    : commands.get(name)?.()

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
  const command = await loadCommand(name)
  if (command) return runCommand(name, command, args.slice(depth))

  const help = overview(await (depth === 2 ? loadChangelogCommands() : loadAll()))
  const last = args[depth - 1]
  if (last === '--help' || last === '-h') return success(help)
  const problem = last === undefined ? 'Name a command.' : `${quote(name)} is not a command.`
  return failure({ message: [problem, '', ...help].join('\n') })
}
