import { optional, unwrap } from '../../support/result.js'
import { BULLET } from '../blocks/bullets.js'
import type { Change } from './changelog.js'
import { COMMIT_PREFIX, splitComponent } from './component.js'

/**
 * The symbol that may start a change, as in the PHP changelog-parser. Round brackets mean mandatory
 * and braces mean optional. `C` means that the change affects one component, and `G` or a space
 * that it is global. Empty brackets such as `{}` are code, and do not match.
 */
const SYMBOL = /^(`?)(\([ GC]\)|\{[ GC]\})\1(?:\s+|$)/

const INDENTATION = /\n[ \t]+/g

/**
 * The indentation of wrapped lines below `- `. This usual case has its own pattern, because a
 * replacement without a callback is faster.
 */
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

/** Parses one list item. The grammar is: change = bullet [symbol] [component ":"] text */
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

/** Writes a change as a list item, which `readChange` can read back. */
export const writeChange = ({ text, component, scope, criticality }: Change): string => {
  const letter = scope === 'component' ? 'C' : ' '
  const symbol = { mandatory: `(${letter}) `, optional: `{${letter}} `, neutral: '' }[criticality]
  const name = unwrap(component)
  const prefix = name === undefined || COMMIT_PREFIX.exec(text)?.[1] === name ? '' : `${name}: `
  return `- ${symbol}${prefix}${text.replace(/\n(?=.)/g, '\n  ')}`
}
