/**
 * White space and control characters, which can disguise a scheme: a browser reads `java\tscript:`
 * as `javascript:`.
 */
const IGNORED = /[\s\p{Cc}]/gu

/**
 * URL schemes that can run code or read local files. A GIF, PNG, JPEG or WebP image in a `data:`
 * URL does neither.
 */
const UNSAFE_SCHEME = /^(?:javascript|vbscript|file|data(?!:image\/(?:gif|png|jpeg|webp);)):/i

/**
 * An HTML entity in the scheme, as in `java&#115;cript:`. It could spell any scheme once decoded.
 */
const ENTITY_IN_SCHEME = /^[a-z]*&(?:#|(?:tab|newline|colon);)/i

/** Whether a URL is safe as a link: following it runs no code and reads no local file. */
export const isSafeUrl = (url: string): boolean => {
  const read = url.replace(IGNORED, '')
  return !UNSAFE_SCHEME.test(read) && !ENTITY_IN_SCHEME.test(read)
}
