/**
 * The key by which Markdown matches a link to its definition, in which letter case and the width of
 * white space do not count. It is what markdown-it uses, without bringing that package to a bundle.
 */
export const normalizeLabel = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()
