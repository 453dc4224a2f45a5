import type { Source } from '../source.js'
import { debian } from './debian.js'
import { equals } from './equals.js'
import type { Form, Markup } from './form.js'
import { hashes, html } from './hashes.js'
import { overlined, underlined } from './underlined.js'

/**
 * The recognizers for each heading syntax. Any line may use any of them, so a file may change its
 * syntax halfway.
 */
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
 * Gives a function that returns the level of each heading, when called on a document's headings in
 * order. As in reStructuredText, a new style of heading, such as a `~~~` underline, is one level
 * deeper than the heading before it. Markdown's `===` and `---` underlines get levels 1 and 2,
 * unless an earlier style has shown that the document is not Markdown.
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
