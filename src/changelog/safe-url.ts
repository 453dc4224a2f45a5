/** A browser drops these, so `java\tscript:` is `javascript:` to it. */
const IGNORED = /[\s\p{Cc}]/gu

/** These run code or read local files. An image in a `data:` URL does neither. */
const UNSAFE_SCHEME = /^(?:javascript|vbscript|file|data(?!:image\/(?:gif|png|jpeg|webp);)):/i

/** It could spell any scheme once a page decodes it. */
const ENTITY_IN_SCHEME = /^[a-z]*&(?:#|(?:tab|newline|colon);)/i

/** Whether a browser would only go to this link. */
export const isSafeUrl = (url: string): boolean => {
  const read = url.replace(IGNORED, '')
  return !UNSAFE_SCHEME.test(read) && !ENTITY_IN_SCHEME.test(read)
}
