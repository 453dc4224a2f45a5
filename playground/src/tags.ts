// The tags that a visitor adds, one on each line: a name, a weight and any aliases.
import { listTags, registerTag, type Registry } from 'version-parser-ts'
import { groupBy } from '../../src/support/list.js'

export interface OwnRegistry {
  readonly registry: Registry
  /** The registry's message for each line that it refused. The other lines still count. */
  readonly problems: ReadonlyArray<string>
  /** Such as `1 in force, 2 refused`. */
  readonly summary: string
}

/** People write `hotfix -2`, `hotfix: -2` or `hotfix = -2, hf`. */
const BETWEEN_WORDS = /[\s,:=]+/

/** A phone's keyboard may give a dash or a minus sign for a hyphen. */
const MINUS = /^[‐‑–−]/

const EXAMPLE = 'Write a line like "hotfix -2".'

const LONE_SIGN = /^[-‐‑–−]$/

/** The weight is checked first, because the registry would blame what follows it as an alias. */
const weightProblem = (written: string | undefined, weight: number): string | undefined => {
  if (LONE_SIGN.test(written ?? ''))
    return 'Put the minus sign right before the number, or leave it out.'
  return Number.isSafeInteger(weight)
    ? undefined
    : 'The word needs a whole number behind it, as its weight.'
}

/** One line for each weight, earliest first: `6: alpha (a)`. */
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

/** A line for each tag that `registry` has added to `base`. */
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
