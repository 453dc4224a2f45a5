import * as E from 'fp-ts/lib/Either.js'
import type * as t from 'io-ts'
import { fileError, type FileError } from './errors.js'
import { parseJson } from './json-syntax.js'
import { readText } from './read.js'

/** Reads a JSON file and decodes it. The codec's errors need messages, as the first is reported. */
export const readJson = async <A>(
  path: string,
  limit: number,
  codec: t.Decoder<unknown, A>,
): Promise<E.Either<FileError, A>> => {
  const text = await readText(path, limit)
  if (E.isLeft(text)) return text
  const json = parseJson(text.right)
  if (E.isLeft(json)) return fileError('InvalidJson', path, `is not valid JSON: ${json.left}`)
  const decoded = codec.decode(json.right)
  return E.isLeft(decoded)
    ? fileError(
        'InvalidContent',
        path,
        `cannot be used. ${decoded.left[0]?.message?.replace(/\.$/, '') ?? ''}`,
      )
    : decoded
}
