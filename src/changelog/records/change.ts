import { optional, unwrap } from '../../support/result.js'
import { BULLET } from '../blocks/bullets.js'
import type { Change } from './changelog.js'
import { COMMIT_PREFIX, splitComponent } from './component.js'

/** With nothing between its brackets, it would be code: `{}`. */
const SYMBOL = /^(`?)(\([ GC]\)|\{[ GC]\})\1(?:\s+|$)/

const INDENTATION = /\n[ \t]+/g

/** That below `- `, which is quicker to remove without a function. */
const USUAL_INDENTATION = /\n[ \t]{1,2}/g

/** The text of a list item, without its bullet and the indentation that lines up with it. */
const itemText = (source: string): string => {
  const width = BULLET.exec(source)?.[0].length ?? 0
  const text = source.slice(width).trim()
  if (!text.includes('\n')) return text
  return width === 2
    ? text.replace(USUAL_INDENTATION, '\n')
    : text.replace(INDENTATION, (start) => `\n${start.slice(1 + width)}`)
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
  const forComponent = symbol?.includes('C') ?? false
  const { component, text } = splitComponent(item.slice(marked?.[0].length), forComponent)
  if (!symbol) return makeChange(text, component, component ? 'component' : 'none', 'neutral')
  return makeChange(
    text,
    component,
    forComponent ? 'component' : 'global',
    symbol.startsWith('(') ? 'mandatory' : 'optional',
  )
}

/** A change as a list item, which `readChange` reads back. */
export const writeChange = ({ text, component, scope, criticality }: Change): string => {
  const letter = scope === 'component' ? 'C' : ' '
  const symbol = { mandatory: `(${letter}) `, optional: `{${letter}} `, neutral: '' }[criticality]
  const name = unwrap(component)
  const prefix = name === undefined || COMMIT_PREFIX.exec(text)?.[1] === name ? '' : `${name}: `
  return `- ${symbol}${prefix}${text.replace(/\n(?=.)/g, '\n  ')}`
}
