import * as E from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { ChangelogFromJson } from '../changelog/json/json.js'
import {
  MAX_CHANGELOG_SIZE,
  parseChangelogWith,
  type ChangelogError,
  type ChangelogOptions,
} from '../changelog/parse-changelog.js'
import type { Changelog } from '../changelog/records/changelog.js'
import type { FileError } from './errors.js'
import { readJson } from './json.js'
import { atPath } from './path.js'
import { readText, tooLarge } from './read.js'
import { replaceFile } from './write/replace.js'

/**
 * The size limit for stored JSON. It is higher than the limit for a changelog, because the JSON
 * holds most text twice and names every field.
 */
const MAX_JSON_BYTES = 128 * 2 ** 20

/** Gives a changelog as JSON text, or an error if the text would be too large to read back. */
export const changelogJsonText = (
  changelog: Changelog,
  path: string,
): E.Either<FileError, string> => {
  // `JSON.stringify` throws where the text would be longer than a string can be.
  const json = E.tryCatch(() => JSON.stringify(ChangelogFromJson.encode(changelog)), E.toError)
  return E.isRight(json) && Buffer.byteLength(json.right) < MAX_JSON_BYTES
    ? json
    : tooLarge(path, MAX_JSON_BYTES)
}

/** Reads and parses a changelog file, which may be in UTF-8, UTF-16 or Windows-1252. */
export const readChangelog = (
  path: string | URL,
  options: ChangelogOptions = {},
): TaskEither<FileError | ChangelogError, Changelog> => {
  const parse = parseChangelogWith(options)
  return () =>
    atPath(
      path,
      'FileUnreadable',
      async (file): Promise<E.Either<FileError | ChangelogError, Changelog>> => {
        const text = await readText(file, MAX_CHANGELOG_SIZE)
        return text._tag === 'Left' ? text : parse(text.right)
      },
    )
}

/**
 * Reads a changelog from a JSON file that `writeChangelogJson` wrote, or from a cache file of the
 * PHP changelog-parser library.
 */
export const readChangelogJson =
  (path: string | URL): TaskEither<FileError, Changelog> =>
  () =>
    atPath(path, 'FileUnreadable', (file) => readJson(file, MAX_JSON_BYTES, ChangelogFromJson))

/** Writes a changelog to a JSON file. If the write fails, any existing file is left unchanged. */
export const writeChangelogJson =
  (path: string | URL) =>
  (changelog: Changelog): TaskEither<FileError, void> =>
  () =>
    atPath(path, 'FileUnwritable', async (file) => {
      const json = changelogJsonText(changelog, file)
      return E.isLeft(json) ? json : replaceFile(file, `${json.right}\n`)
    })
