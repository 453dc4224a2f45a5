// Reads the field "Your own version tags". Each line has a word, its weight and any aliases, as in
// `hotfix -2 hf`. A higher weight sorts earlier, and a release has 0.
import { listTags, registerTag, type Registry } from 'version-parser-ts'
import { groupBy } from '../../src/support/list.js'

export interface OwnRegistry {
  readonly registry: Registry
  /** The registry's message for each line that it refused. The other lines still count. */
  readonly problems: ReadonlyArray<string>
  /** The counts of accepted and refused lines, such as `1 in force, 2 refused`. */
  readonly summary: string
}

/** People write `hotfix -2`, `hotfix: -2` or `hotfix = -2, hf`. */
const BETWEEN_WORDS = /[\s,:=]+/

/** A phone's keyboard may give a dash or a minus sign for a hyphen. */
const MINUS = /^[‐‑–−]/

const EXAMPLE = 'Write a line like "hotfix -2".'

const LONE_SIGN = /^[-‐‑–−]$/

/**
 * Says what is wrong with a weight. It is preferred to the registry's message, which for `hotfix -
 * 2` would blame the `2` as a bad alias.
 */
const weightProblem = (written: string | undefined, weight: number): string | undefined => {
  if (LONE_SIGN.test(written ?? ''))
    return 'Put the minus sign right before the number, or leave it out.'
  return Number.isSafeInteger(weight)
    ? undefined
    : 'The word needs a whole number behind it, as its weight.'
}

/** Lists the tags with one line for each weight, earliest first: `6: alpha (a)`. */
export const describeTags = (registry: Registry): string[] =>
  Array.from(
    groupBy(listTags(registry), ({ weight }) => weight),
    ([weight, tags]) => {
      const names = tags.map(
        ({ name, aliases }) => name + (aliases.length > 0 ? ` (${aliases.join(', ')})` : ''),
      )
      return `${weight}: ${names.join(', ')}`
    },
  )

/** The lines to type into the field to get the tags that `registry` has and `base` lacks. */
export const linesFor = (registry: Registry, base: Registry): string[] =>
  registry.tags
    .filter(({ name }) => !base.tags.some((tag) => tag.name === name))
    .map(({ name, weight }) => `${name} ${weight}`)

export const withOwnTags = (base: Registry, lines: string): OwnRegistry => {
  let registry = base
  const problems: string[] = []
  let count = 0
  lines.split('\n').forEach((line, index) => {
    const [name, written, ...aliases] = line.split(BETWEEN_WORDS).filter(Boolean)
    if (name === undefined) return
    count++
    const weight = Number(written?.replace(MINUS, '-'))
    const next = registerTag({ name, weight, aliases })(registry)
    if (next._tag === 'Right') registry = next.right
    else
      problems.push(
        `Line ${index + 1}: ${weightProblem(written, weight) ?? next.left.message} ${EXAMPLE}`,
      )
  })
  const summary = [
    count > problems.length && `${count - problems.length} in force`,
    problems.length > 0 && `${problems.length} refused`,
  ]
  return { registry, problems, summary: summary.filter(Boolean).join(', ') }
}
