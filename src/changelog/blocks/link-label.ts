/**
 * The key by which Markdown matches a link to its definition. It ignores letter case and the amount
 * of white space. This repeats markdown-it's function, so that a bundle that needs only the key
 * does not include markdown-it.
 */
export const normalizeLabel = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase()
