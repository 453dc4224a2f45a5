// Protects parts of a heading from the regular expressions that rewrite it, by replacing each part
// with a one-character stand-in for the time being. Stand-ins are Unicode noncharacters, which real
// headings do not contain and no pattern takes for a word or for markup.

/** The range of the stand-ins, for use in a character class. */
export const STAND_INS = String.raw`\ufdd0-\ufdef`

const FIRST = 0xfdd0
const COUNT = 32

const STAND_IN = new RegExp(`[${STAND_INS}]`, 'g')

export interface StandIns {
  /** Returns a new stand-in for `part`, or `part` itself once all stand-ins are in use. */
  readonly hide: (part: string) => string
  readonly restore: (text: string) => string
}

/** Creates a fresh set of stand-ins, for use on one heading. */
export const makeStandIns = (): StandIns => {
  const parts: string[] = []
  return {
    hide: (part) =>
      parts.length < COUNT ? String.fromCharCode(FIRST + parts.push(part) - 1) : part,
    restore: (text) => text.replace(STAND_IN, (one) => parts[one.charCodeAt(0) - FIRST] ?? ''),
  }
}
