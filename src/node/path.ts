import type { Either } from 'fp-ts/lib/Either.js'
import { fileURLToPath } from 'node:url'
import { fileError, type FileError } from './errors.js'

/**
 * Runs `use` on a path, which may be given as a `file:` URL. Any other URL gives an error whose
 * `_tag` is `failure`.
 */
export const atPath = async <E, A>(
  path: string | URL,
  failure: FileError['_tag'],
  use: (path: string) => Promise<Either<E, A>>,
): Promise<Either<E | FileError, A>> => {
  let text: string
  try {
    text = typeof path === 'string' ? path : fileURLToPath(path)
  } catch {
    return fileError(
      failure,
      String(path),
      'does not name a local file. Give a path or a file: URL',
    )
  }
  return use(text)
}
