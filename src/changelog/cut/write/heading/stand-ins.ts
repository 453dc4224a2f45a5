// While patterns rework a heading, the parts that must stay as they are hide behind stand-ins. Those
// are Unicode's noncharacters, which no heading has and no pattern takes for a word or a mark.

/** For a character class. */
export const STAND_INS = String.raw`\ufdd0-\ufdef`

const FIRST = 0xfdd0
const COUNT = 32

const STAND_IN = new RegExp(`[${STAND_INS}]`, 'g')

export interface StandIns {
  /** Gives the stand-in for a part. Once all are in use, it gives the part itself. */
  readonly hide: (part: string) => string
  readonly restore: (text: string) => string
}

/** A fresh set, for one heading. */
export const makeStandIns = (): StandIns => {
  const parts: string[] = []
  return {
    hide: (part) =>
      parts.length < COUNT ? String.fromCharCode(FIRST + parts.push(part) - 1) : part,
    restore: (text) => text.replace(STAND_IN, (one) => parts[one.charCodeAt(0) - FIRST] ?? ''),
  }
}
