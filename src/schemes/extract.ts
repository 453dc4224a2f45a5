import type { Either } from 'fp-ts/lib/Either.js'
import type { ParseError } from '../parse/errors.js'
import { extractBy, guess } from '../parse/extract/extract.js'
import { isFileName } from '../parse/extract/file-name.js'
import { spansOf } from '../parse/spans.js'
import { defaultRegistry } from '../registry/presets.js'
import type { Scheme } from './core/scheme.js'
import { parseInstalled } from './installed.js'

/**
 * A text that is a version already: one word that starts with a number on its own. `590-2.1`
 * matches, and the package name `7zip-19.00` does not.
 */
const BARE_VERSION = /^\d+(?:[.:!~^+_-][^\s/@]*)?$/

/**
 * Finds a version in other text as `extract` does, and parses it with a scheme. A leading `v` is
 * dropped, unless the text is a package URL or similar coordinates whose version includes the `v`.
 * The platform of a Ruby gem, such as `-arm64-darwin`, is dropped too.
 *
 * @example extractWithScheme(Rpm)('kernel-5.14.0-70.el9.x86_64') // Right: 5.14.0-70.el9
 */
export const extractWithScheme =
  <V>(scheme: Pick<Scheme<V, never>, 'parse'>) =>
  (input: unknown): Either<ParseError, V> => {
    const parse = (text: string): Either<ParseError, V> => parseInstalled(scheme, text)
    return extractBy(input, parse, (text, written) => {
      if (BARE_VERSION.test(text.trim()) && !isFileName(text)) return parse(text.trim())
      const found = guess(text, written, defaultRegistry)
      if (found._tag === 'Left') return found
      const { core, metadata } = spansOf(found.right)
      return parse(found.right.original.slice(core.start, metadata.end))
    })
  }
