/**
 * Matches a leading `Mozilla/5.0`, which may be in quotes or follow `User-Agent:`. A log may have
 * it in lower case.
 */
const USER_AGENT = /^\s*(?:[Uu]ser-[Aa]gent:\s*)?["']?(?:Mozilla\/\d|mozilla\/\d\.\d \()/

/**
 * Whether a text is a browser's user agent. The first version in such a text is useless, because
 * every browser sends `Mozilla/5.0`.
 */
export const isUserAgent = (text: string): boolean => USER_AGENT.test(text)
