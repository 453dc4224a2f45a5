// Finds the file that a path leads to, and whether a new file can take its place with no loss.
import { accessSync, constants, readlinkSync, realpathSync, type Stats } from 'node:fs'
import { basename, dirname, isAbsolute, join, sep } from 'node:path'
import { codeOf } from '../errors.js'

/**
 * The path of the file itself, with no link in it. Unlike `realpath`, this also finds a file that
 * does not exist yet. It throws what the system reports, as for a cycle of links.
 */
export const realFile = (path: string): string => {
  try {
    return realpathSync.native(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT' || path === '' || path.endsWith(sep)) throw error
  }
  const folder = realpathSync.native(dirname(path))
  const file = join(folder, basename(path))
  let link: string
  try {
    link = readlinkSync(file)
  } catch {
    return file
  }
  // `join` would drop `name/..`, though the system follows `name` first where it is a link.
  return realFile(isAbsolute(link) ? link : folder + sep + link)
}

const mayWrite = (file: string): boolean => {
  try {
    accessSync(file, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** Why a file must not be replaced, as the rest of a sentence that starts with its name. */
export const obstacleTo = (file: string, stats: Stats): string | undefined => {
  if (!stats.isFile()) return 'is not a regular file. Name another'
  // The system lets root write anything, so the mode is checked too.
  if ((stats.mode & constants.S_IWUSR) === 0 || !mayWrite(file))
    return 'is read-only. Make it writable first'
  if (stats.nlink > 1)
    return 'has another hard link, which would keep the old text. Use a symbolic link instead'
  return undefined
}
