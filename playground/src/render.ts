// Everything that a user typed reaches the page as a text node, never as markup.
import type { Answer, Doubt, Mistake, Row } from './answer.js'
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
const UNSEEN = /[\p{Cc}\p{Cf}]/gu

export const visible = (text: string): string => text.replace(UNSEEN, '\ufffd')

const pieceNode = ({ text, kind }: Piece): Node | string => {
  if (!kind || !text) return visible(text)
  const node = element('span', '', visible(text))
  node.setAttribute('data-colour', COLOURS[kind])
  node.title = kind
  return node
}

export const rowNode = ({ pieces, details, matches, latest, name, note }: Row): HTMLElement => {
  const version = element(
    'div',
    '',
    element('code', '', ...pieces.filter(({ text }) => text).map(pieceNode)),
  )
  if (name !== undefined) version.append(element('span', 'badge name', visible(name)))
  if (matches) version.append(element('span', 'badge', 'in range'))
  if (latest) version.append(element('span', 'badge latest', latest))
  const cells = details.map((text) => element('div', 'details', visible(text)))
  if (note) cells.push(element('div', 'note', visible(note)))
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

export const summaryOf = ({ rows, mistakes, findings, suggestsTags, range }: Answer): string =>
  [
    rows.length === 1 ? '1 version' : `${rows.length} versions, latest first`,
    range === 'valid' && `${rows.filter(({ matches }) => matches).length} in range`,
    mistakes.length > 0 && `${mistakes.length} not read`,
    suggestsTags && 'these may be git tags',
    findings.length > 0 && `${findings.length} to check, below the list`,
  ]
    .filter(Boolean)
    .join(' · ')
