// Finds the real file behind a path, and checks that it can be replaced without losing anything.
import { accessSync, constants, readlinkSync, realpathSync, type Stats } from 'node:fs'
import { basename, dirname, isAbsolute, join, sep } from 'node:path'
import { codeOf } from '../errors.js'

/**
 * Resolves all symbolic links in a path. Unlike `realpath`, this also works for a file that does
 * not exist yet. It throws the system's error if the path cannot be resolved, as for a cycle of
 * links.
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
  // `join` would simplify `name/..` away, which is wrong if `name` is a symbolic link.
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

/**
 * The reason why a file must not be replaced, if any, worded to follow the file's name in a
 * message.
 */
export const obstacleTo = (file: string, stats: Stats): string | undefined => {
  if (!stats.isFile()) return 'is not a regular file. Name another'
  // The system lets root write anything, so the mode is checked too.
  if ((stats.mode & constants.S_IWUSR) === 0 || !mayWrite(file))
    return 'is read-only. Make it writable first'
  if (stats.nlink > 1)
    return 'has another hard link, which would keep the old text. Use a symbolic link instead'
  return undefined
}
