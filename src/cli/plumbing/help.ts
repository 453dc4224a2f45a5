import type { Command } from './command.js'

const table = (rows: ReadonlyArray<readonly [string, string]>): string[] => {
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)
}

const examplesOf = (examples: ReadonlyArray<string>): string[] => [
  'Examples:',
  ...examples.map((example) => `  version-parser ${example}`),
]

export const usageOf = (name: string, { operands }: Command): string =>
  ['Usage: version-parser', name, '[options]', ...operands].join(' ')

export const commandHelp = (name: string, command: Command): string[] => [
  usageOf(name, command),
  '',
  `${command.summary}.`,
  '',
  'Options:',
  ...table(
    Object.entries(command.flags).map(([flag, { value, help }]) => [
      value ? `--${flag} ${value}` : `--${flag}`,
      help,
    ]),
  ),
  '',
  ...examplesOf(command.examples),
]

export const overview = (commands: ReadonlyArray<readonly [string, Command]>): string[] => [
  'Usage: version-parser COMMAND [options]',
  '',
  'Commands:',
  ...table(commands.map(([name, { summary }]) => [name, summary])),
  '',
  ...examplesOf(commands.flatMap(([, { examples }]) => examples.slice(0, 1))),
  '',
  'Versions come from arguments, --file or standard input, one per line.',
  'The exit status is 0 for success, 1 for a plain "no", and 2 for bad input or usage.',
  'COMMAND --help lists the options, and --version prints the version of this program.',
]
