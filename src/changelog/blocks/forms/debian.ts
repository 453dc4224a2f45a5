// Reads the headings of debian/changelog. Each release there starts with a header line, and ends
// with a signature line that holds the date.
import type { Source } from '../source.js'
import type { Form } from './form.js'

/** `package (version) distributions; urgency=…` */
const HEADER = /^([a-z\d][\w.+-]*) \((\d[\w.+~:-]*)\)([\w ./+-]*);\s*urgency/i

/** ` -- Name <address>  Thu, 22 Oct 2020 13:39:46 +0300` */
export const SIGNATURE = /^ ?-- /

const signatureBelow = (index: number, source: Source): string | undefined => {
  for (let line = index + 1; line < source.lineCount; line++) {
    const text = source.line(line)
    if (SIGNATURE.test(text)) return text.slice(text.lastIndexOf('>') + 1)
    if (HEADER.test(text)) break
  }
  return undefined
}

export const debian: Form = (line, index, source) => {
  const [, name, version = '', distributions = ''] = HEADER.exec(line) ?? []
  if (!name) return undefined
  const text = `${name}@${version} - ${distributions}`
  return { text, height: 1, level: 1, signature: signatureBelow(index, source) }
}
