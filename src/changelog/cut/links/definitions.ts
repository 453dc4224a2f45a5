// The link definitions of a document, which give a heading like `[1.2]` its URL.
import { unwrap } from '../../../support/result.js'
import type { Blocks } from '../../blocks/blocks.js'
import { normalizeLabel } from '../../blocks/link-label.js'
import type { Document } from '../../parse-changelog.js'
import { linksIn } from './heading-links.js'

/** A definition on one line, as the text around its label and its URL. */
export interface Definition {
  readonly line: number
  readonly url: string
  readonly write: (url: string, label?: string) => string
}

/** Markdown's `[label]: url`, or reStructuredText's `.. _label: url`. */
export const DEFINITION =
  /^( {0,3}\[|\.\. _)([^[\]]{1,999}?)(\]:[ \t]{0,99}<?|(?<=^\..{1,999}):[ \t]{1,99})([^\s<>]+)(>?)/

export type FindDefinition = (label: string) => Definition | undefined

/** As in Markdown, the first definition of a label counts, and one within code does not. */
const definitionsIn = ({ source, hidden }: Blocks): FindDefinition => {
  const hiddenEnds = new Map(hidden.map(({ start, end }) => [start, end]))
  const definitions = new Map<string, Definition>()
  for (let line = 0; line < source.lineCount; line++) {
    line = hiddenEnds.get(line) ?? line
    const text = source.line(line)
    const [all = '', open = '', label, colon = '', url = '', close = ''] =
      DEFINITION.exec(text) ?? []
    if (label === undefined || definitions.has(normalizeLabel(label))) continue
    // A title behind the URL describes this link alone, so a copy under a new label has none.
    const write = (newUrl: string, newLabel?: string): string =>
      open + (newLabel ?? label) + colon + newUrl + close + (newLabel ? '' : text.slice(all.length))
    definitions.set(normalizeLabel(label), { line, url, write })
  }
  return (label) => definitions.get(normalizeLabel(label))
}

/** A document, with a way to find its definitions. */
export interface LinkedDocument extends Document {
  readonly find: FindDefinition
}

export const withDefinitions = (document: Document): LinkedDocument => ({
  ...document,
  find: definitionsIn(document.outline.blocks),
})

/** The label under which the first link of a heading is defined, if any is. */
export const labelIn = (line: string, find: FindDefinition): string | undefined =>
  linksIn(line).find(({ url, label }) => url === undefined && find(label))?.label

export interface UnreleasedLink {
  /** The label under which it is defined, or would be. */
  readonly label: string
  readonly url: string | undefined
}

export const unreleasedLink = ({ outline, changelog, find }: LinkedDocument): UnreleasedLink => {
  const line = outline.blocks.source.line(outline.unreleased?.heading.line ?? -1)
  const label = labelIn(line, find) ?? 'Unreleased'
  const entry = unwrap(changelog.unreleased)
  return { label, url: find(label)?.url ?? (entry && unwrap(entry.url)) }
}
