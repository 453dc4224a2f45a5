// The link definitions of a document, which give a heading like `[1.2]` its URL.
import { unwrap } from '../../../support/result.js'
import type { Blocks } from '../../blocks/blocks.js'
import { normalizeLabel } from '../../blocks/link-label.js'
import type { Document } from '../../parse-changelog.js'
import { linksIn } from './heading-links.js'

/** A link definition that fits on one line. */
export interface Definition {
  readonly line: number
  readonly url: string
  /** Returns the definition's line with another URL, and optionally another label. */
  readonly write: (url: string, label?: string) => string
}

/** Markdown's `[label]: url`, or reStructuredText's `.. _label: url`. */
export const DEFINITION =
  /^( {0,3}\[|\.\. _)([^[\]]{1,999}?)(\]:[ \t]{0,99}<?|(?<=^\..{1,999}):[ \t]{1,99})([^\s<>]+)(>?)/

export type FindDefinition = (label: string) => Definition | undefined

/**
 * Indexes the definitions by label. As in Markdown, the first definition of a label wins, and
 * definitions in code blocks and comments are ignored.
 */
const definitionsIn = ({ source, hidden }: Blocks): FindDefinition => {
  const hiddenEnds = new Map(hidden.map(({ start, end }) => [start, end]))
  const definitions = new Map<string, Definition>()
  for (let line = 0; line < source.lineCount; line++) {
    line = hiddenEnds.get(line) ?? line
    const text = source.line(line)
    const [all = '', open = '', label, colon = '', url = '', close = ''] =
      DEFINITION.exec(text) ?? []
    if (label === undefined || definitions.has(normalizeLabel(label))) continue
    // A title after the URL describes this link alone, so a copy under a new label drops it.
    const write = (newUrl: string, newLabel?: string): string =>
      open + (newLabel ?? label) + colon + newUrl + close + (newLabel ? '' : text.slice(all.length))
    definitions.set(normalizeLabel(label), { line, url, write })
  }
  return (label) => definitions.get(normalizeLabel(label))
}

/** A document, with a function that looks up its link definitions by label. */
export interface LinkedDocument extends Document {
  readonly find: FindDefinition
}

export const withDefinitions = (document: Document): LinkedDocument => ({
  ...document,
  find: definitionsIn(document.outline.blocks),
})

/** The label of the first reference link in `line` that has a definition. */
export const labelIn = (line: string, find: FindDefinition): string | undefined =>
  linksIn(line).find(({ url, label }) => url === undefined && find(label))?.label

export interface UnreleasedLink {
  /** The label of the link's definition, or `Unreleased` if the heading refers to none. */
  readonly label: string
  readonly url: string | undefined
}

export const unreleasedLink = ({ outline, changelog, find }: LinkedDocument): UnreleasedLink => {
  const line = outline.blocks.source.line(outline.unreleased?.heading.line ?? -1)
  const label = labelIn(line, find) ?? 'Unreleased'
  const entry = unwrap(changelog.unreleased)
  return { label, url: find(label)?.url ?? (entry && unwrap(entry.url)) }
}
