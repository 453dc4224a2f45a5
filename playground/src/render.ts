// Everything that a user typed reaches the page as a text node, never as markup.
import { MAX_SHOWN, type Answer, type Doubt, type Row } from './answer.js'
import type { Mistake } from './lines.js'
import { COLOURS, type Piece } from './parts.js'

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

/** These would be invisible, or turn the text around. */
const UNSEEN = /(?!\t)[\p{Cc}\p{Cf}]/gu

export const visible = (text: string): string => text.replace(UNSEEN, '\ufffd')

const pieceNode = ({ text, kind }: Piece): Node | string => {
  if (!kind || !text) return visible(text)
  const node = element('span', '', visible(text))
  node.setAttribute('data-colour', COLOURS[kind])
  node.title = kind
  return node
}

export const rowNode = ({ pieces, details, matches, latest, name, notes }: Row): HTMLElement => {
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
    rows.flatMap(({ pieces }) => pieces.flatMap(({ text, kind }) => (text && kind) || [])),
  )
  return Array.from(kinds, (kind) => pieceNode({ text: kind, kind }))
}

/** The first of a list's items, and a line that counts the others. `count` is that of them all. */
export const listNodes = <A>(
  items: ReadonlyArray<A>,
  nodeOf: (item: A) => Node,
  count = items.length,
): Node[] => [
  ...items.slice(0, MAX_SHOWN).map(nodeOf),
  ...(count > MAX_SHOWN ? [element('li', 'help', `${count - MAX_SHOWN} more are not shown.`)] : []),
]

/** It is no link, as the fragment of the URL holds the state. */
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
  const { count, countInRange, mistakes, findings, suggestsTags, range } = answer
  return [
    count === 1 ? '1 version' : `${count} versions, latest first`,
    count > MAX_SHOWN && `${MAX_SHOWN} shown`,
    range === 'valid' && `${countInRange} in range`,
    mistakes.length > 0 && leadingTo('errors', `${mistakes.length} not read`),
    suggestsTags && leadingTo('tag-hint', 'these may be git tags'),
    findings.length > 0 && leadingTo('findings', `${findings.length} to check`),
  ]
    .flatMap((part) => (part ? [' · ', part] : []))
    .slice(1)
}
