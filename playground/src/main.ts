import { emptyRegistry } from 'version-parser-ts'
import { CHOICES, DEFAULT_CHOICE, type Choice } from './choices.js'
import { dropDraft, isNewVisit, readDraft, saveDraft } from './draft.js'
import {
  doubtNode,
  element,
  legendNodes,
  mistakeNodes,
  rangeDoubtNodes,
  rowNodes,
  listNodes,
  summaryNodes,
  visible,
} from './render.js'
import { describeTags, withOwnTags } from './tags.js'

/** Many spellings of one project's versions, which neither the alphabet nor SemVer puts in order. */
const EXAMPLE = [
  'v1.0',
  '1.0.10',
  '1.0b10',
  '1.1.5 (Topic) / Alpha 2',
  '1.0.0-beta2',
  'Version 1.0.9',
  '1.0.post1',
  '1.0.9-hotfix2',
  '1.0.0-rc.1+build.7',
].join('\n')

const EXAMPLE_TAGS = 'hotfix -2'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

const scheme = byId('scheme') as HTMLSelectElement
const range = byId('range') as HTMLInputElement
const versions = byId('versions') as HTMLTextAreaElement
const tags = byId('tags') as HTMLTextAreaElement
const gitTags = byId('git-tags') as HTMLInputElement

const chosen = (): Choice => CHOICES.get(scheme.value) ?? DEFAULT_CHOICE

const fill = (id: string, nodes: ReadonlyArray<Node | string>): void => {
  byId(id).replaceChildren(...nodes)
}

const show = (): void => {
  const { answer: answerFor, columns, registry: base, range: example } = chosen()
  const { registry, problems, summary } = withOwnTags(base ?? emptyRegistry, tags.value)
  byId('own-tags').hidden = !base
  fill(
    'built-in',
    describeTags(base ?? emptyRegistry).map((line) => element('li', '', line)),
  )
  fill('range-help', ['For example: ', element('code', '', example)])
  tags.setAttribute('aria-invalid', `${problems.length > 0}`)
  fill('tag-count', [summary && `(${summary})`])
  fill(
    'tag-errors',
    listNodes(problems, (message) => element('li', 'error', visible(message))),
  )

  const question = { lines: versions.value, range: range.value, readsTags: gitTags.checked }
  const answer = answerFor(question, registry)
  const rangeMistake = typeof answer.range === 'object' ? answer.range : undefined
  range.setAttribute('aria-invalid', `${rangeMistake !== undefined}`)
  fill('range-error', rangeMistake ? mistakeNodes(rangeMistake) : [])
  fill('range-doubts', rangeDoubtNodes(answer))
  fill('summary', summaryNodes(answer))
  byId('tag-hint').hidden = !answer.suggestsTags
  fill('legend', legendNodes(answer))
  fill(
    'errors',
    listNodes(answer.mistakes, (one) => element('li', 'error', ...mistakeNodes(one))),
  )
  fill(
    'columns',
    ['Version', ...columns].map((title) => element('div', '', title)),
  )
  byId('rows').style.setProperty('--first-column', JSON.stringify(columns[0]))
  byId('rows').style.setProperty('--second-column', JSON.stringify(columns[1]))
  fill('rows', rowNodes(answer))
  fill('findings', listNodes(answer.findings, doubtNode))
}

/** Whether most lines of the example are still there. */
const isExample = (text: string): boolean => {
  const [lines, own] = [new Set(text.split('\n')), EXAMPLE.split('\n')]
  return 2 * own.filter((line) => lines.has(line)).length > own.length
}

/**
 * The fields that still hold the example's text. The page may replace or clear these fields, but
 * never one that the visitor has edited.
 */
const untouched = new Set<HTMLElement>()

/**
 * Fills the fields from a saved state. The state is kept in the fragment of the URL, which a
 * browser sends to no server.
 */
const load = (written: string): void => {
  const state = new URLSearchParams(written)
  const name = state.get('scheme') ?? ''
  scheme.value = CHOICES.has(name) ? name : 'lenient'
  // The example's range and tags are used only with the example's versions. They would change the
  // results for a visitor's own list.
  const isOwnList = state.has('versions')
  range.value = state.get('range') ?? (isOwnList ? '' : chosen().range)
  versions.value = state.get('versions') ?? EXAMPLE
  tags.value = state.get('tags') ?? (isOwnList ? '' : EXAMPLE_TAGS)
  gitTags.checked = state.get('git') === 'true'
  untouched.clear()
  for (const field of [range, tags])
    if (state.getAll('example').includes(field.id) || !(isOwnList || state.has(field.id)))
      untouched.add(field)
  show()
}

const stateText = (): string =>
  new URLSearchParams([
    ['scheme', scheme.value],
    ['range', range.value],
    ['versions', versions.value],
    ['tags', tags.value],
    ['git', `${gitTags.checked}`],
    ...Array.from(untouched, ({ id }) => ['example', id]),
  ]).toString()

const save = (): void => {
  history.replaceState(null, '', `#${stateText()}`)
  dropDraft()
}

const timers = new Map<() => void, number>()

/** Runs `work` once for a burst of calls. */
const afterPause = (milliseconds: number, work: () => void): void => {
  clearTimeout(timers.get(work))
  timers.set(work, setTimeout(work, milliseconds))
}

const loadFromUrl = (draft: string | undefined): void => {
  clearTimeout(timers.get(save))
  load(draft ?? location.hash.slice(1))
  if (draft) save()
}

for (const [name, { title }] of CHOICES) scheme.add(new Option(title, name))
scheme.addEventListener('input', () => {
  if (untouched.has(range)) range.value = chosen().range
})
for (const field of [range, tags]) field.addEventListener('input', () => untouched.delete(field))
versions.addEventListener('input', () => {
  if (isExample(versions.value)) return
  for (const field of [range, tags]) if (untouched.delete(field)) field.value = ''
})
// A browser may put the texts of the fields back when a visitor returns to the page.
addEventListener('pageshow', show)
addEventListener('input', () => {
  saveDraft(stateText())
  afterPause(30, show)
  // Safari refuses more than three changes of the URL a second.
  afterPause(350, save)
})
addEventListener('hashchange', () => {
  loadFromUrl(readDraft())
})
// On a phone, the two sections about tags start closed, or they would push the results off the
// screen.
if (matchMedia('(max-width: 44rem)').matches)
  for (const id of ['own-tags', 'built-in-tags']) byId(id).removeAttribute('open')
loadFromUrl(isNewVisit() ? undefined : readDraft())
