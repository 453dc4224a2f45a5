import { isUtf8 } from 'node:buffer'

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte)

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
const hasZerosAt = (bytes: Uint8Array, parity: 0 | 1): boolean => {
  const sample = bytes.subarray(0, 1024)
  return (
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length * 8 > sample.length
  )
}

const encodingOf = (bytes: Uint8Array): string | undefined => {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return undefined
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8'
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  if (hasZerosAt(bytes, 1)) return hasZerosAt(bytes, 0) ? undefined : 'utf-16le'
  if (hasZerosAt(bytes, 0)) return 'utf-16be'
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252'
}

/** Spares a large file in Windows-1252 the search to its end. */
const DECISIVE_LEAD = 1000

/**
 * Reads Windows-1252, unless most of what lies outside ASCII is UTF-8. Then the rest was pasted in,
 * as happens to old changelogs, and each part is read in its own encoding.
 */
const decodeWestern = (bytes: Buffer): string => {
  // Unless it streams, the decoder of some Node releases reads Windows-1252 as Latin-1.
  const western = new TextDecoder('windows-1252').decode(bytes, { stream: true })
  let mixed = ''
  let position = 0
  let lead = 0
  for (const { 0: run, index } of western.matchAll(/[\x80-\uffff]+/g)) {
    const isPasted = !isUtf8(bytes.subarray(index, index + run.length))
    lead += isPasted ? -1 : 1
    if (lead < -DECISIVE_LEAD) break
    if (!isPasted) continue
    mixed += bytes.toString('utf8', position, index) + run
    position = index + run.length
  }
  return lead > 0 ? mixed + bytes.toString('utf8', position) : western
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, or nothing if it is none of them. */
export const decode = (bytes: Buffer): string | undefined => {
  const encoding = encodingOf(bytes)
  if (!encoding) return undefined
  if (encoding === 'windows-1252') return decodeWestern(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
