import type { Source } from '../source.js'
import { debian } from './debian.js'
import { equals } from './equals.js'
import type { Form, Markup } from './form.js'
import { hashes, html } from './hashes.js'
import { overlined, underlined } from './underlined.js'

/** All are tried on every line, so a file may change its form halfway. */
const FORMS: ReadonlyArray<Form> = [overlined, hashes, html, equals, debian, underlined]

export const markupAt = (source: Source, index: number): Markup | undefined => {
  const text = source.line(index)
  for (const form of FORMS) {
    const markup = form(text, index, source)
    if (markup) return markup
  }
  return undefined
}

const MAX_LEVEL = 6

/**
 * Gives each heading of a document its level, in turn. As in reStructuredText, a new style is one
 * deeper than the heading before it. Markdown's two underlines keep their levels until such a
 * style has shown that this is not Markdown.
 */
export const levelCounter = (): ((markup: Markup) => number) => {
  const levels = new Map<string, number>()
  let previous = 0
  let isMarkdown = true
  return ({ level, style }) => {
    if (style === undefined) return (previous = level ?? 1)
    isMarkdown &&= level !== undefined
    previous =
      levels.get(style) ?? (isMarkdown && level ? level : Math.min(previous + 1, MAX_LEVEL))
    levels.set(style, previous)
    return previous
  }
}
