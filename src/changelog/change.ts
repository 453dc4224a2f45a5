import { optional } from '../support/result.js'
import type { Change } from './changelog.js'

const BULLET = /[ \t]*(?:[-*+]|\d+[.)])[ \t]*/y

const SYMBOL = /^(`?)(\([ GC]?\)|\{[ GC]?\})\1(?:\s+|$)/

/** `**name:** text` or `**name**: text` */
const BOLD_NAME = /^(\*\*|__)([^*\n]{1,100}?)(?::\1|\1:)\s+(?=\S)/

/** `Name: text`, with up to three words. The space after the colon rules out a URL. */
const PLAIN_NAME =
  /^(`?)([\p{L}\p{N}@][\p{L}\p{N}@/\\.+#_()-]{0,59}(?: [\p{L}\p{N}@/\\.+#&_-]{1,40}){0,2})\1:[^\S\n]+(?=\S)/u

/** After `(C)` a name is sure to follow, so it may be anything. */
const ANY_NAME = /^(`?)([^\n]{1,100}?)\1:\s+(?=\S)/

/** The text of a list item, less its bullet and the indentation that lines up with it. */
const itemText = (source: string): string => {
  BULLET.lastIndex = 0
  const width = BULLET.test(source) ? BULLET.lastIndex : 0
  const text = source.slice(width).trim()
  return text.includes('\n') ? text.replace(new RegExp(`\n[ \t]{0,${width}}`, 'g'), '\n') : text
}

export const makeChange = (
  text: string,
  component: string | undefined,
  scope: Change['scope'],
  criticality: Change['criticality'],
): Change => Object.freeze({ text, component: optional(component), scope, criticality })

/** change = bullet [symbol] [component ":"] text */
export const readChange = (source: string): Change => {
  const item = itemText(source)
  const marked = SYMBOL.exec(item)
  const symbol = marked?.[2]
  const rest = marked ? item.slice(marked[0].length) : item
  const forComponent = symbol?.includes('C')
  const named = rest.includes(':')
    ? (BOLD_NAME.exec(rest) ?? (forComponent ? ANY_NAME : PLAIN_NAME).exec(rest))
    : null
  const name = named?.[2]
  const text = named ? rest.slice(named[0].length) : rest
  if (!symbol) return makeChange(text, name, name ? 'component' : 'none', 'neutral')
  return makeChange(
    text,
    name,
    forComponent ? 'component' : 'global',
    symbol.startsWith('(') ? 'mandatory' : 'optional',
  )
}

/** A change as a list item, which `readChange` reads back. */
export const writeChange = ({ text, component, scope, criticality }: Change): string => {
  const letter = scope === 'component' ? 'C' : ' '
  const symbol = { mandatory: `(${letter}) `, optional: `{${letter}} `, neutral: '' }[criticality]
  const name = component._tag === 'Some' ? `${component.value}: ` : ''
  return `- ${symbol}${name}${text.replace(/\n(?=.)/g, '\n  ')}`
}
