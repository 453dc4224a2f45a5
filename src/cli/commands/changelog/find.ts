import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { MAX_CHANGELOG_SIZE } from '../../../changelog/parse-changelog.js'
import { readText } from '../../../node/read.js'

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

const ENDINGS = ['.md', '.markdown', '', '.txt', '.rst', '.rdoc', '.adoc', '.asciidoc']

const USUAL_NAMES = ENDINGS.flatMap((ending) => NAMES.map((name) => name + ending))

const DEBIAN = 'debian/changelog'

const WORDPRESS_CHANGELOG = /^== ?changelog ?==/im

/** A WordPress plugin keeps its changelog in readme.txt, but most files of that name have none. */
const isWordPressReadme = async (file: string): Promise<boolean> => {
  const text = await readText(file, MAX_CHANGELOG_SIZE)
  return text._tag === 'Right' && WORDPRESS_CHANGELOG.test(text.right)
}

/** The file in the current folder with the most usual name for a changelog, in any letter case. */
export const findChangelog = async (): Promise<string | undefined> => {
  const entries = await readdir('.', { withFileTypes: true }).catch(() => [])
  const files = entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
  const named = (usual: string): string[] => files.filter((file) => file.toLowerCase() === usual)
  const [found] = USUAL_NAMES.flatMap(named)
  if (found !== undefined) return found
  if (existsSync(DEBIAN)) return DEBIAN
  const [readme] = named('readme.txt')
  return readme !== undefined && (await isWordPressReadme(readme)) ? readme : undefined
}
