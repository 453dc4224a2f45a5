import { readdir } from 'node:fs/promises'

const NAMES = [
  'changelog',
  'change-log',
  'change_log',
  'changes',
  'history',
  'news',
  'releases',
  'release-notes',
  'release_notes',
  'releasenotes',
]

const USUAL_NAMES = ['.md', '.markdown', '', '.txt'].flatMap((extension) =>
  NAMES.map((name) => name + extension),
)

/** The file in the current folder with the most usual name for a changelog, in any letter case. */
export const findChangelog = async (): Promise<string | undefined> => {
  const entries = await readdir('.', { withFileTypes: true }).catch(() => [])
  const files = entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
  return USUAL_NAMES.flatMap((usual) => files.filter((file) => file.toLowerCase() === usual))[0]
}
