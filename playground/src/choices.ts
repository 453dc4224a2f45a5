// The schemes that the page offers.
import * as main from 'version-parser-ts'
import { extractWithScheme, schemeFor, type FullScheme } from 'version-parser-ts/schemes'
import * as npm from 'version-parser-ts/schemes/npm'
import schemes from '../../src/schemes/schemes.json' with { type: 'json' }
import { answerWith, type Answer, type Look, type Question } from './answer.js'
import { explainWith } from './explain.js'
import type { Written } from './latest.js'
import { colouredPieces, piecesBy } from './parts.js'
import { PATTERNS } from './patterns.js'
import { rangeDoubtsWith } from './range-doubts.js'
import { linesFor } from './tags.js'
import { tildeNotes } from './tilde.js'

export interface Choice {
  readonly title: string
  /**
   * An example range in the scheme's syntax. In every scheme, it means "from 1.0.0 to below 1.1.0".
   */
  readonly range: string
  readonly columns: readonly [string, string]
  /**
   * The built-in tags, to which a visitor may add more. A scheme such as npm has fixed rules, and
   * no registry.
   */
  readonly registry?: main.Registry
  readonly answer: (question: Question, registry: main.Registry) => Answer
}

const NO_PLACE: Partial<Record<main.DoesNotFit['part'], string>> = {
  epoch: 'an epoch has no place in it',
  'extra number': 'it holds only three numbers',
  'tag count': 'it holds only one tag',
  'extra tag number': 'a tag may have only one number',
}

const PART_NAMES: Partial<Record<main.DoesNotFit['part'], string>> = {
  major: 'the first number',
  minor: 'the second number',
  patch: 'the third number',
  'tag number': "the tag's number",
  'tag weight': "the tag's weight",
}

const reasonFor = ({ part, value, limit }: main.DoesNotFit): string =>
  NO_PLACE[part] ??
  `${PART_NAMES[part] ?? 'it'} may be ${value > limit ? 'at most' : 'no less than'} ${limit}`

const buildNumberText = (version: main.Version, registry: main.Registry): string => {
  const number = main.buildNumber(version, registry)
  if (number._tag === 'Right') return `${number.right}`
  return number.left._tag === 'DoesNotFit' ? `none: ${reasonFor(number.left)}` : 'none'
}

const answerLeniently = (question: Question, registry: main.Registry): Answer => {
  const parseRange = main.parseRangeWith(registry)
  const readTag = main.parseGitTagWith(registry)
  return answerWith<main.Version, main.Range>(
    { ...main, parse: main.parseWith(registry), parseRange },
    {
      extract: (text) => {
        const tag = readTag(text)
        return tag._tag === 'Left' ? tag : { _tag: 'Right', right: tag.right.version }
      },
      colour: colouredPieces,
      isFinished: main.isFinal,
      detailsOf: (version) => [main.format(version), buildNumberText(version, registry)],
      explain: explainWith(parseRange),
      doubtRange: rangeDoubtsWith(parseRange),
      audit: (versions) =>
        main
          .auditVersions({ registry })(versions)
          .map(({ message, versions, remedies }) => ({
            message,
            versions,
            remedies: remedies.map((remedy) => ({
              message: remedy.message,
              lines: remedy.meaning === 'patch levels' ? [] : linesFor(remedy.registry, registry),
            })),
          })),
    },
  )(question)
}

const lenient = (title: string, registry: main.Registry): Choice => ({
  title,
  range: schemes.npm.range,
  columns: ['Normal form', 'Build number'],
  registry,
  answer: answerLeniently,
})

/**
 * Makes the choice for an ecosystem's scheme, such as PyPI. It shows sort keys, because build
 * numbers follow the lenient order and could contradict the scheme's.
 */
const exact = <V extends Written, R>(
  { title, range }: Pick<Choice, 'title' | 'range'>,
  scheme: FullScheme<V, R>,
  look: Omit<Look<V, R>, 'detailsOf' | 'extract'>,
): Choice => ({
  title,
  range,
  columns: ['Stage', 'Sort key'],
  answer: answerWith(scheme, {
    ...look,
    extract: extractWithScheme(scheme),
    detailsOf: (version) => [
      scheme.isStable(version) ? 'stable' : 'prerelease',
      scheme.sortKey(version),
    ],
  }),
})

const npmChoice = exact<npm.Version, npm.Range>(schemes.npm, npm, {
  colour: (version) => colouredPieces(version, 'prerelease'),
  explain: explainWith(npm.parseRange),
  doubtRange: rangeDoubtsWith(npm.parseRange),
})

/** The pattern for a scheme that has none in `PATTERNS`. It gives the whole version one colour. */
const WHOLE = /(?<version>.+)/g

const schemeChoices = Object.entries(schemes).flatMap(([name, facts]): [string, Choice][] => {
  if (name === 'npm') return [[name, npmChoice]]
  const scheme = schemeFor(name)
  if (scheme._tag === 'None') return []
  const cut = piecesBy(PATTERNS[name] ?? WHOLE)
  const caution = ['debian', 'rpm'].includes(name) ? tildeNotes(scheme.value) : undefined
  return [[name, exact(facts, scheme.value, { colour: ({ original }) => cut(original), caution })]]
})

export const DEFAULT_CHOICE = lenient('Lenient', main.defaultRegistry)

export const CHOICES = new Map<string, Choice>([
  ['lenient', DEFAULT_CHOICE],
  ['patch-level', lenient('Patch level', main.patchLevelRegistry)],
  ...schemeChoices,
])
