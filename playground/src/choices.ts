// The schemes that the page offers.
import * as root from 'version-parser-ts'
import type { Scheme } from 'version-parser-ts/schemes'
import * as debian from 'version-parser-ts/schemes/debian'
import * as maven from 'version-parser-ts/schemes/maven'
import * as npm from 'version-parser-ts/schemes/npm'
import * as pypi from 'version-parser-ts/schemes/pypi'
import * as rpm from 'version-parser-ts/schemes/rpm'
import { answerWith, type Answer } from './answer.js'
import { colouredPieces, piecesBy, type Piece } from './parts.js'

export interface Choice {
  readonly title: string
  /** An example, which says the same in every scheme's syntax. */
  readonly range: string
  readonly columns: readonly [string, string]
  readonly answer: (lines: string, range: string) => Answer
}

const buildNumberText = (version: root.Version, registry: root.Registry): string => {
  const number = root.buildNumber(version, registry)
  if (number._tag === 'Right') return `${number.right}`
  return number.left._tag === 'DoesNotFit' ? `none, for its ${number.left.part}` : 'none'
}

const lenient = (title: string, registry: root.Registry): Choice => ({
  title,
  range: '>=1.0.0 <1.1.0',
  columns: ['Normal form', 'Build number'],
  answer: answerWith(
    { ...root, parse: root.parseWith(registry), parseRange: root.parseRangeWith(registry) },
    {
      colour: colouredPieces,
      detailsOf: (version) => [root.format(version), buildNumberText(version, registry)],
      latestStable: root.latestStable,
    },
  ),
})

/** Build numbers follow the root's order, so a scheme shows its sort key in their place. */
const exact = <V, R>(
  title: string,
  range: string,
  scheme: Scheme<V, R>,
  pieces: (version: V) => Piece[],
): Choice => ({
  title,
  range,
  columns: ['Stable', 'Sort key'],
  answer: answerWith(scheme, {
    colour: pieces,
    detailsOf: (version) => [
      scheme.isStable(version) ? 'stable' : 'prerelease',
      scheme.sortKey(version),
    ],
    latestStable: (versions) => scheme.max(versions.filter(scheme.isStable)),
  }),
})

/** Each pattern only has to cut a text that its scheme has accepted. */
const cutBy =
  (pattern: RegExp) =>
  ({ original }: { readonly original: string }): Piece[] =>
    piecesBy(pattern)(original)

const PYPI =
  /(?<epoch>\d{1,255}!)?(?<number>\d+(?:\.\d+)*)(?<pre>[._-]?(?:alpha|a|beta|b|preview|pre|c|rc)[._-]?\d*)?(?<post>-\d+|[._-]?(?:post|rev|r)[._-]?\d*)?(?<dev>[._-]?dev[._-]?\d*)?(?<local>\+.*)?/gi
const MAVEN = /(?<number>\d+)|(?<qualifier>[^\d.-]+)/g
const DEBIAN = /^(?<epoch>[^:]*:)?(?<upstream>.{1,256}?)(?<revision>-[^-]*)?$/g
const RPM = /^(?<epoch>\d*:)?(?<version>.{0,256}?)(?<release>-[^-]*)?$/g

export const DEFAULT_CHOICE = lenient('Lenient', root.defaultRegistry)

export const CHOICES = new Map<string, Choice>([
  ['lenient', DEFAULT_CHOICE],
  ['patch-level', lenient('Patch level', root.patchLevelRegistry)],
  ['npm', exact('npm', '>=1.0.0 <1.1.0', npm, (version) => colouredPieces(version, 'prerelease'))],
  ['pypi', exact('PyPI', '>=1.0.0, <1.1.0', pypi, cutBy(PYPI))],
  ['maven', exact('Maven', '[1.0.0,1.1.0)', maven, cutBy(MAVEN))],
  ['debian', exact('Debian', '>= 1.0.0, << 1.1.0', debian, cutBy(DEBIAN))],
  ['rpm', exact('RPM', '>= 1.0.0, < 1.1.0', rpm, cutBy(RPM))],
])
