import type { Command, Flag } from '../../plumbing/command.js'

type Actions = typeof import('./actions.js')

/** Imports an action only when it runs, so that printing the help does not load markdown-it. */
const lazily =
  (action: keyof Actions): Command['run'] =>
  async (call) =>
    (await import('./actions.js'))[action](call)

const flags: Record<string, Flag> = {
  file: {
    value: 'FILE',
    help: 'Read this changelog instead of looking for one (- is standard input)',
  },
  package: {
    value: 'NAME',
    help: 'Take only the releases of this package, such as pool for pool@1.2',
  },
  'all-lists': { help: 'Also read the releases after a heading that ends the list' },
}

export const changelogCommands: ReadonlyArray<readonly [string, Command]> = [
  [
    'changelog list',
    {
      summary: 'Print the version, date and label of each release',
      operands: [],
      flags,
      examples: ['changelog list', 'changelog list --file docs/History.md'],
      run: lazily('list'),
    },
  ],
  [
    'changelog latest',
    {
      summary: 'Print the version of the latest release',
      operands: [],
      flags: { released: { help: 'Pass over releases that are not out yet' }, ...flags },
      examples: ['changelog latest', 'changelog latest --released --package pool'],
      run: lazily('latest'),
    },
  ],
  [
    'changelog notes',
    {
      summary: 'Print the notes of a release, the latest by default',
      operands: ['[VERSION|unreleased]'],
      flags: { 'with-prereleases': { help: 'Add the notes of its prereleases' }, ...flags },
      examples: ['changelog notes v1.2.0 --with-prereleases', 'changelog notes unreleased'],
      run: lazily('notes'),
    },
  ],
  [
    'changelog since',
    {
      summary: 'Print the releases after VERSION',
      operands: ['VERSION'],
      flags: {
        to: { value: 'VERSION', help: 'Stop at this version, and include it' },
        mandatory: { help: 'Print only the changes that are marked mandatory' },
        breaking: { help: 'Print only the changes that are marked mandatory or breaking' },
        ...flags,
      },
      conflicts: [['mandatory', 'breaking']],
      examples: ['changelog since 1.0 --breaking', 'changelog since 1.0 --to 2.0 --mandatory'],
      run: lazily('since'),
    },
  ],
  [
    'changelog json',
    {
      summary: 'Print the whole changelog as JSON',
      operands: [],
      flags,
      examples: ['changelog json > changelog.json'],
      run: lazily('json'),
    },
  ],
  [
    'changelog check',
    {
      summary: 'Print the warnings with their lines, and exit with 1 if there are any',
      operands: [],
      flags: {
        strict: {
          help: 'Also report releases that are out of order or empty, and a subheading twice in Unreleased',
        },
        ...flags,
      },
      examples: ['changelog check'],
      run: lazily('check'),
    },
  ],
  [
    'changelog release',
    {
      summary: 'Turn the Unreleased section into a release, and print its version',
      operands: ['VERSION|major|minor|patch'],
      flags: {
        date: {
          value: 'YYYY-MM-DD',
          help: 'Write this date. The default is today, unless the headings have no dates',
        },
        entry: { value: 'TEXT', help: 'Release the entry whose heading contains TEXT' },
        notes: { value: 'FILE', help: 'Take the notes from FILE (- is standard input)' },
        'no-unreleased': { help: 'Leave no empty Unreleased section, and no link for it' },
        'dry-run': { help: 'Print the new text, and leave the file alone' },
        ...flags,
      },
      examples: [
        'changelog release minor',
        'changelog release 2.0.0-rc.1 --dry-run',
        'changelog release patch --notes notes.md',
      ],
      run: async (call) => (await import('./release.js')).release(call),
    },
  ],
]
