// The two ways in which a command answers a list of versions: a line for each, or some of them.
import type { Either } from 'fp-ts/lib/Either.js'
import { failure, no, success, type Call, type Outcome } from './command.js'
import { withVersions, type Reader, type VersionList } from './input.js'

type Convert<V> = (
  version: V,
  text: string,
) => Either<{ readonly message: string }, string | number>

/** Prints nothing unless all convert, so that the lines of the output match those of the input. */
export const convertEach = <V>(
  call: Call,
  read: Reader<V>,
  convert: Convert<V>,
): Promise<Outcome> =>
  withVersions(call, read, 'fail', (list) => {
    const lines: string[] = []
    for (const [version, text] of list) {
      const result = convert(version, text)
      if (result._tag === 'Left') return failure(result.left)
      lines.push(String(result.right))
    }
    return success(lines)
  })

/** Prints the picked versions as they were typed. */
export const printPicked = <V>(
  list: VersionList<V>,
  picked: ReadonlyArray<V>,
  ifNone: string,
): Outcome =>
  picked.length > 0 ? success(picked.map((version) => list.get(version) ?? '')) : no(ifNone)
