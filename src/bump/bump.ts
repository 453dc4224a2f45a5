import type { Either } from 'fp-ts/lib/Either.js'
import { compare } from '../compare/compare.js'
import { quote } from '../support/text.js'
import { isSemver } from '../version/semver.js'
import { numbersOf, weightedTags, type Tag, type Version } from '../version/version.js'
import { refuse, retag, rewrite, type BumpError } from './rewrite.js'

export type BumpPart = 'major' | 'minor' | 'patch' | 'tag'

const bumpNumber = (version: Version, level: number): Either<BumpError, Version> => {
  const raised = (step: 0 | 1): Either<BumpError, Version> =>
    rewrite(
      version,
      numbersOf(version)
        .slice(0, 3)
        .map((number, index) => (index < level ? number : index === level ? number + step : 0)),
    )
  const release = raised(0)
  if (release._tag === 'Left') return release
  // A prerelease is followed by its release. To npm, 1.0.0-stable is one too.
  const order = compare(version, release.right)
  return order < 0 || (order === 0 && isSemver(version) && version.suffix !== '')
    ? release
    : raised(1)
}

const bumpTag = (version: Version): Either<BumpError, Version> => {
  const last = weightedTags(version).at(-1)
  if (!last) return refuse('NoTag', version, 'it has no tag to count up. Start one with withTag')
  const numbers = [last.number, ...last.extra].map((number, index) =>
    index === last.extra.length ? number + 1 : number,
  )
  const next: Tag = { ...last, number: numbers[0] ?? 0, extra: numbers.slice(1) }
  // npm orders beta.10 after beta.9 only with the dot, so a tag keeps the dot that it had.
  const write = ({ name, number, extra }: Tag): string =>
    name +
    (version.suffix.toLowerCase().includes(`${name}.`) ? '.' : '') +
    [number, ...extra].join('.')
  return retag(
    version,
    version.tags.map((tag) => (tag === last ? next : tag)),
    write,
  )
}

/**
 * The next version, as npm has it: `1.2.0-rc1` goes by minor to `1.2.0`, and by tag to `1.2.0-rc2`.
 * Its `original` is the text to publish.
 */
export const bump =
  (part: BumpPart) =>
  (version: Version): Either<BumpError, Version> => {
    if (part === 'tag') return bumpTag(version)
    const level = ['major', 'minor', 'patch'].indexOf(part)
    return level < 0
      ? refuse('UnknownPart', version, `${quote(`${part}`)} is not major, minor, patch or tag`)
      : bumpNumber(version, level)
  }
