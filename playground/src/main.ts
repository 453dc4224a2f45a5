import { emptyRegistry } from 'version-parser-ts'
import type { Mistake } from './answer.js'
import { CHOICES, DEFAULT_CHOICE, type Choice } from './choices.js'
import { reloadedDraft, saveDraft } from './draft.js'
import {
  doubtNode,
  element,
  legendNodes,
  mistakeNodes,
  rowNode,
  summaryOf,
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

const BATCH = 200

/** Fills a list a batch at a time, so that typing goes on while thousands of lines come in. */
const listFiller = <A>(
  id: string,
  nodeOf: (item: A) => Node,
): ((items: ReadonlyArray<A>) => void) => {
  let timer: number | undefined
  const add = (items: ReadonlyArray<A>, start: number): void => {
    byId(id).append(...items.slice(start, start + BATCH).map(nodeOf))
    if (start + BATCH < items.length) timer = setTimeout(add, 20, items, start + BATCH)
  }
  return (items) => {
    clearTimeout(timer)
    fill(id, [])
    add(items, 0)
  }
}

const fillRows = listFiller('rows', rowNode)
const fillErrors = listFiller('errors', (mistake: Mistake) =>
  element('li', 'error', ...mistakeNodes(mistake)),
)
const fillFindings = listFiller('findings', doubtNode)
const fillTagErrors = listFiller('tag-errors', (message: string) =>
  element('li', 'error', visible(message)),
)

const show = (): void => {
  const { answer: answerFor, columns, registry: base, range: example } = chosen()
  const { registry, problems } = withOwnTags(base ?? emptyRegistry, tags.value)
  byId('own-tags').hidden = !base
  fill(
    'built-in',
    describeTags(base ?? emptyRegistry).map((line) => element('li', '', line)),
  )
  fill('range-help', ['For example: ', element('code', '', example)])
  tags.setAttribute('aria-invalid', `${problems.length > 0}`)
  fillTagErrors(problems)

  const question = { lines: versions.value, range: range.value, readsTags: gitTags.checked }
  const answer = answerFor(question, registry)
  const rangeMistake = typeof answer.range === 'object' ? answer.range : undefined
  range.setAttribute('aria-invalid', `${rangeMistake !== undefined}`)
  fill('range-error', rangeMistake ? mistakeNodes(rangeMistake) : [])
  fill('summary', [summaryOf(answer)])
  byId('tag-hint').hidden = !answer.suggestsTags
  fill('legend', legendNodes(answer))
  fillErrors(answer.mistakes)
  fill(
    'columns',
    ['Version', ...columns].map((title) => element('div', '', title)),
  )
  byId('rows').style.setProperty('--first-column', JSON.stringify(columns[0]))
  byId('rows').style.setProperty('--second-column', JSON.stringify(columns[1]))
  fillRows(answer.rows)
  fillFindings(answer.findings)
}

/** Whether most lines of the example are still there. */
const isExample = (text: string): boolean => {
  const [lines, own] = [new Set(text.split('\n')), EXAMPLE.split('\n')]
  return 2 * own.filter((line) => lines.has(line)).length > own.length
}

let showsExample = false

/** The state is in the fragment of the URL, which a browser sends to no server. */
const load = (written: string): void => {
  saveDraft(written)
  const state = new URLSearchParams(written)
  const name = state.get('scheme') ?? ''
  scheme.value = CHOICES.has(name) ? name : 'lenient'
  // The example's range and tags go only with its versions, so that they change nobody else's list.
  range.value = state.get('range') ?? (state.has('versions') ? '' : chosen().range)
  versions.value = state.get('versions') ?? EXAMPLE
  tags.value = state.get('tags') ?? (state.has('versions') ? '' : EXAMPLE_TAGS)
  gitTags.checked = state.get('git') === 'true'
  showsExample = isExample(versions.value)
  show()
}

const stateText = (): string =>
  new URLSearchParams({
    scheme: scheme.value,
    range: range.value,
    versions: versions.value,
    tags: tags.value,
    git: `${gitTags.checked}`,
  }).toString()

const save = (): void => {
  history.replaceState(null, '', `#${stateText()}`)
}

/** Runs `work` once for a burst of calls. */
const afterPause = (milliseconds: number, work: () => void): (() => void) => {
  let timer: number | undefined
  return () => {
    clearTimeout(timer)
    timer = setTimeout(work, milliseconds)
  }
}

const showSoon = afterPause(30, show)
// Safari refuses more than three changes of the URL a second.
const saveSoon = afterPause(350, save)

for (const [name, { title }] of CHOICES) scheme.add(new Option(title, name))
scheme.addEventListener('input', () => {
  // An example range follows the scheme, but one that the user wrote stays.
  if ([...CHOICES.values()].some((choice) => choice.range === range.value))
    range.value = chosen().range
})
versions.addEventListener('input', () => {
  const hasLeftExample = showsExample && !isExample(versions.value)
  showsExample = isExample(versions.value)
  if (hasLeftExample && range.value === chosen().range) range.value = ''
  if (hasLeftExample && tags.value === EXAMPLE_TAGS) tags.value = ''
})
// A browser may put the texts of the fields back when a visitor returns to the page.
addEventListener('pageshow', show)
addEventListener('input', () => {
  saveDraft(stateText())
  showSoon()
  saveSoon()
})
addEventListener('hashchange', () => {
  load(location.hash.slice(1))
})
// On a phone, the open field would push the results off the screen.
if (matchMedia('(max-width: 44rem)').matches) byId('own-tags').removeAttribute('open')
const draft = reloadedDraft()
load(draft ?? location.hash.slice(1))
if (draft) save()
