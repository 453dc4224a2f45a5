/** `Mozilla/5.0`, perhaps in quotes or behind the name of its header. A log may have it in lower case. */
const USER_AGENT = /^\s*(?:[Uu]ser-[Aa]gent:\s*)?["']?(?:Mozilla\/\d|mozilla\/\d\.\d \()/

/** Whether a text is a browser's user agent. Its first version is the same in every browser. */
export const isUserAgent = (text: string): boolean => USER_AGENT.test(text)
