// Everything that a user typed reaches the page as a text node, never as markup.
import type { Answer, Doubt, Row } from './answer.js'
import type { Mistake } from './lines.js'
import { COLOURS, type Piece } from './parts.js'
import { isGap, MAX_SHOWN, type Gap } from './shown.js'

export const element = (
  name: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement => {
  const node = document.createElement(name)
  if (className) node.className = className
  node.append(...children)
  return node
}

/** Control and format characters, which would be invisible or reverse the direction of the text. */
const UNSEEN = /(?!\t)[\p{Cc}\p{Cf}]/gu

export const visible = (text: string): string => text.replace(UNSEEN, '\ufffd')

const pieceNode = ({ text, kind }: Piece): Node | string => {
  if (!kind || !text) return visible(text)
  const node = element('span', '', visible(text))
  node.setAttribute('data-colour', COLOURS[kind])
  node.title = kind
  return node
}

const rowNode = ({ pieces, details, matches, latest, name, notes }: Row): HTMLElement => {
  const version = element(
    'div',
    '',
    element('code', '', ...pieces.filter(({ text }) => text).map(pieceNode)),
  )
  if (name !== undefined) version.append(element('span', 'badge name', visible(name)))
  if (matches) version.append(element('span', 'badge', 'in range'))
  if (latest) version.append(element('span', 'badge latest', latest))
  const cells = details.map((text) => element('div', 'details', visible(text)))
  for (const note of notes) cells.push(element('div', 'note', visible(note)))
  return element('li', matches ? 'row match' : 'row', version, ...cells)
}

const countAre = (count: number, noun = ''): string =>
  `${count}${noun} ${count === 1 ? 'is' : 'are'}`

const gapNode = ({ hidden, hiddenInRange, hiddenMarks }: Gap): HTMLElement => {
  const sentences = [
    `${countAre(hidden, ' more')} not shown.`,
    hiddenInRange > 0 && `${countAre(hiddenInRange)} in range.`,
    hiddenMarks > 0 && `${countAre(hiddenMarks)} marked as latest.`,
  ]
  return element('li', 'help gap', sentences.filter(Boolean).join(' '))
}

export const rowNodes = ({ rows }: Answer): Node[] =>
  rows.map((row) => (isGap(row) ? gapNode(row) : rowNode(row)))

/** How much of a long text is shown on each side of its mistake. */
const CONTEXT = 60

/** The text with the character at fault marked, and the message. */
export const mistakeNodes = ({ text, position, message }: Mistake): (Node | string)[] => {
  const [character = ' '] = text.slice(position, position + 2)
  const end = position + character.length
  const before = text.slice(Math.max(0, position - CONTEXT), position)
  const mark = element('mark', '', visible(character))
  return [
    element('code', '', visible(before), mark, visible(text.slice(end, end + CONTEXT))),
    message,
  ]
}

export const rangeDoubtNodes = ({ rangeDoubts }: Answer): Node[] =>
  rangeDoubts.length === 0
    ? []
    : [
        element('p', '', 'The range is in use, but it may not say what you mean.'),
        ...rangeDoubts.map((doubt) => element('p', '', ...mistakeNodes(doubt))),
      ]

export const doubtNode = ({ message, remedies }: Doubt): HTMLElement =>
  element(
    'li',
    '',
    visible(message),
    ...remedies.map(({ message: effect, lines }) =>
      element(
        'p',
        'remedy',
        `${effect} `,
        ...(lines.length === 0
          ? ['Choose the scheme "Patch level".']
          : ['Add to your own version tags: ', element('kbd', '', lines.join('\n'))]),
      ),
    ),
  )

export const legendNodes = ({ rows }: Answer): (Node | string)[] => {
  const kinds = new Set(
    rows
      .flatMap((row) => (isGap(row) ? [] : row.pieces))
      .flatMap(({ text, kind }) => (text && kind) || []),
  )
  return Array.from(kinds, (kind) => pieceNode({ text: kind, kind }))
}

/** The nodes of the first `MAX_SHOWN` items, and a line that counts the other items. */
export const listNodes = <A>(items: ReadonlyArray<A>, nodeOf: (item: A) => Node): Node[] => {
  const nodes = items.slice(0, MAX_SHOWN).map(nodeOf)
  const hidden = items.length - nodes.length
  return hidden > 0
    ? [...nodes, element('li', 'help', `${countAre(hidden, ' more')} not shown.`)]
    : nodes
}

/**
 * A button that scrolls to the element with this id. A link to `#id` would overwrite the fragment
 * of the URL, which holds the page's state.
 */
const leadingTo = (id: string, text: string): HTMLElement => {
  const button = element('button', '', text)
  button.addEventListener('click', () => {
    const list = document.getElementById(id)
    list?.focus({ preventScroll: true })
    list?.scrollIntoView()
  })
  return button
}

export const summaryNodes = (answer: Answer): (Node | string)[] => {
  const { rows, count, countInRange, mistakes, findings, suggestsTags, range } = answer
  const gaps = rows.filter(isGap)
  const hiddenInRange = gaps.reduce((sum, gap) => sum + gap.hiddenInRange, 0)
  return [
    count === 1 ? '1 version' : `${count} versions, latest first`,
    gaps.length > 0 && `${rows.length - gaps.length} shown`,
    range === 'valid' &&
      `${countInRange} in range${hiddenInRange > 0 ? `, ${hiddenInRange} of them not shown` : ''}`,
    mistakes.length > 0 && leadingTo('errors', `${mistakes.length} not read`),
    suggestsTags && leadingTo('tag-hint', 'these may be git tags'),
    findings.length > 0 && leadingTo('findings', `${findings.length} to check`),
  ]
    .flatMap((part) => (part ? [' · ', part] : []))
    .slice(1)
}
