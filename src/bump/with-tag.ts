import type { Either } from 'fp-ts/lib/Either.js'
import { reread } from '../parse/reread.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, tagFrom, type Registry } from '../registry/registry.js'
import { quote } from '../support/text.js'
import { checkVersion, type TagType, type Version } from '../version/version.js'
import { refuse, type BumpError } from './errors.js'
import { retag } from './retag.js'

/**
 * Replaces all tags of a version, such as `beta.4`, with one new tag. The numbers and the other
 * words of the suffix stay, and the build metadata is dropped. The result may be an earlier
 * version. To start the next prerelease, use `bump` with its `tag` option.
 *
 * @example withTag('rc', 2)(version) // Right: 1.3.0-rc.2 for 1.3.0-beta.4
 */
export const withTag =
  (spelling: TagType, number = 1, registry?: Registry) =>
  (given: Version): Either<BumpError, Version> => {
    const version =
      registry === undefined ? checkVersion(given) : reread(given, checkRegistry(registry))
    const tag = tagFrom(registry ?? defaultRegistry, spelling, number)
    if (!tag)
      return refuse(
        'UnknownTag',
        version,
        `the registry lacks the tag ${quote(spelling.toLowerCase())}. Register it, or choose another`,
      )
    if (!Number.isSafeInteger(number) || number < 0)
      return refuse(
        'InvalidNumber',
        version,
        'the tag number must be a safe integer, and 0 or more',
      )
    return retag(version, [tag])
  }
