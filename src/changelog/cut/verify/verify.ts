// Checks that a cut has done no harm, by comparing the old text with the new. It sees the caller's
// request but not the plan, so that it can catch mistakes in the plan. The independence has a
// limit: `stock.ts`, which lists what must survive, uses the code in `../open` to decide what may
// be an entry, and so shares that code's mistakes.
//
// Each check describes the harm in a clause for the error message, such as "line 5 would be lost".
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right, unwrap } from '../../../support/result.js'
import { quote } from '../../../support/text.js'
import { sourceOf, type Source } from '../../blocks/source.js'
import { wordsOf } from '../../heading/vocabulary.js'
import type { Changelog, Release } from '../../records/changelog.js'
import { isOldestFirst, newestFirst } from '../../records/direction.js'
import { compareInHistory } from '../../records/lineage.js'
import { packageKey } from '../../records/names.js'
import { citeRelease } from '../errors.js'
import { bareText } from '../links/mentions.js'
import type { Request } from '../request.js'
import { numbersIn } from './heading-pieces.js'
import { inventsVersion } from './new-heading.js'
import { saySame } from './same.js'
import type { Stock } from './stock.js'

/** A text, with the changelog that is parsed from it. */
export interface Reading {
  readonly text: string
  readonly changelog: Changelog
}

interface Difference {
  /** The new release. */
  readonly cut: Release
  /** The release that the new one replaced, if any, such as a pending release. */
  readonly gone: Release | undefined
}

/** Finds the one release that was added or replaced. Fails if any other release differs. */
const differenceOf = (
  before: ReadonlyArray<Release>,
  after: ReadonlyArray<Release>,
): Either<string, Difference> => {
  const changed = after.findIndex((release, at) => !saySame(release, before[at]))
  // If `1.1 ()` becomes `1.1`, the parsed release differs only in `pending`, which `saySame`
  // ignores.
  const index =
    changed >= 0 ? changed : after.findIndex(({ pending }, at) => !pending && before[at]?.pending)
  const cut = after[index]
  if (!cut) return left('it would not be read as a release')
  const gone = after.length > before.length ? undefined : before[index]
  const [old, now] = [before.slice(index + (gone ? 1 : 0)), after.slice(index + 1)]
  const harmed = old.find((release, at) => !saySame(release, now[at]))
  if (now.length > old.length) return left('it would be read as several releases')
  return harmed ? left(`${citeRelease(harmed)} would change`) : right({ cut, gone })
}

const replacesWrongly = (
  { cut, gone }: Difference,
  { open }: Stock,
  request: Request,
): string | undefined => {
  if (!gone) return undefined
  const words = open.get(gone)
  const [wanted, own] = [request.package?.toLowerCase(), packageKey(gone)]
  if (!words || (wanted !== undefined && own !== '' && own !== wanted))
    return `it would replace ${citeRelease(gone)}`
  const kept = new Set(wordsOf(unwrap(cut.label) ?? '').split(' '))
  return words.every((word) => kept.has(word))
    ? undefined
    : `line ${gone.line} would lose words of its label`
}

interface LineChanges {
  readonly missing: ReadonlyArray<string>
  readonly added: ReadonlyArray<string>
}

/**
 * The trimmed lines that occur less often (`missing`) or more often (`added`) in the new text. Both
 * texts are read in step, so equal lines soon cancel out and the map stays small.
 */
const lineChanges = (old: Source, now: Source): LineChanges => {
  const balance = new Map<string, number>()
  const add = (line: string, step: number): void => {
    const count = (balance.get(line) ?? 0) + step
    if (count === 0) balance.delete(line)
    else balance.set(line, count)
  }
  for (let line = 0; line < Math.max(old.lineCount, now.lineCount); line++) {
    add(old.line(line).trim(), 1)
    add(now.line(line).trim(), -1)
  }
  const linesWith = (sign: number): string[] =>
    [...balance].filter(([, count]) => Math.sign(count) === sign).map(([line]) => line)
  return { missing: linesWith(1), added: linesWith(-1) }
}

const losesLine = ({ missing }: LineChanges, { lines }: Stock): string | undefined => {
  const lost = missing.find((line) => lines.has(line))
  return lost && `line ${lines.get(lost) ?? 0} would be lost`
}

const losesWord = ({ missing, added }: LineChanges, { headings }: Stock): string | undefined => {
  const gone = missing.flatMap((text) => headings.get(text) ?? [])
  if (gone.length === 0) return undefined
  const kept = new Set(added.flatMap((text) => wordsOf(text).split(' ')))
  for (const { line, words } of gone) {
    const lost = words.find((word) => !kept.has(word))
    if (lost) return `the word ${quote(lost)} on line ${line} would be lost`
  }
  return undefined
}

const losesPiece = (
  { missing, added }: LineChanges,
  { headings }: Stock,
  cut: Release,
): string | undefined => {
  const own = bareText(cut.version)
  const kept = new Set([own, ...added.flatMap(numbersIn)])
  // An anchor above the heading is on its own line, which may be unchanged and so in neither list.
  const isGone = (text: string): boolean =>
    missing.some((line) => line.includes(text)) && !added.some((line) => line.includes(text))
  for (const { line, version, texts, numbers } of missing.flatMap(
    (text) => headings.get(text) ?? [],
  )) {
    // An anchor such as `<a name="1.1-dev">` may go if the entry is released as another version.
    const old = version?.replace(/^v/i, '') ?? own
    const isStale = (text: string): boolean => old !== own && text.includes(old)
    const lost =
      texts.find((text) => isGone(text) && !isStale(text)) ??
      numbers.find((number) => !kept.has(number))
    if (lost !== undefined) return `${quote(lost)} of the heading on line ${line} would be lost`
  }
  return undefined
}

const losesLink = ({ changelog, openUrls }: Stock, after: Changelog): string | undefined => {
  const urls = new Map(after.links.map(({ label, url }) => [label, url]))
  const lost = changelog.links.find(
    ({ label, url }) => urls.get(label) !== url && label !== 'UNRELEASED' && !openUrls.has(url),
  )
  return lost && `the link ${quote(lost.url)} would be lost`
}

/**
 * Checks that the new release is parsed as the latest of its package. A backport, whose version is
 * below another release of the package, may be anywhere.
 */
const isNotLatest = (cut: Release, before: Changelog, after: Changelog): string | undefined => {
  const own = newestFirst(after).filter(
    (release) => release === cut || (!release.pending && packageKey(release) === packageKey(cut)),
  )
  const [latest] = own
  if (own.some(({ version }) => compareInHistory(version, cut.version) > 0)) return undefined
  if (latest && latest !== cut)
    return `${quote(latest.version.original)} would still be read as the latest release`
  return own.length > 2 && isOldestFirst(before) && !isOldestFirst(after)
    ? 'it would stand beside the oldest release'
    : undefined
}

const addsWarning = (before: Changelog, after: Changelog): string | undefined =>
  after.warnings.length > before.warnings.length
    ? 'the changelog would get a new warning'
    : undefined

/** Returns the new release, or describes the harm that the new text would do. */
export const verify = (
  old: string,
  stock: Stock,
  now: Reading,
  request: Request,
): Either<string, Release> => {
  const [before, after] = [stock.changelog, now.changelog]
  const difference = differenceOf(before.releases, after.releases)
  if (difference._tag === 'Left') return difference
  const { cut } = difference.right
  const source = sourceOf(now.text)
  const changes = lineChanges(sourceOf(old), source)
  const harm =
    replacesWrongly(difference.right, stock, request) ??
    losesLine(changes, stock) ??
    losesWord(changes, stock) ??
    losesPiece(changes, stock, cut) ??
    inventsVersion(source.line(cut.line - 1), cut, old) ??
    losesLink(stock, after) ??
    isNotLatest(cut, before, after) ??
    addsWarning(before, after)
  return harm === undefined ? right(cut) : left(harm)
}
