// Detects the encoding of a file's bytes, and decodes them.
import { isUtf8 } from 'node:buffer'

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte)

/**
 * Whether many bytes at even (0) or odd (1) offsets are zero. This reveals UTF-16 that has no
 * byte-order mark, because each ASCII character there includes a zero byte.
 */
const hasZerosAt = (bytes: Uint8Array, parity: 0 | 1): boolean => {
  const sample = bytes.subarray(0, 1024)
  return (
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length * 8 > sample.length
  )
}

/** Decodes Windows-1252. Without `stream: true`, some Node releases would decode it as Latin-1. */
export const asWestern = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true })

/** A run of non-ASCII bytes, in a string that has one character for each byte. */
const OUTSIDE_ASCII = /[\x80-\xff]+/g

/** A byte sequence that has the shape of one UTF-8 character, or else a single non-ASCII byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/**
 * Once invalid UTF-8 runs outnumber valid runs by this many, the file is taken for Windows-1252,
 * and the rest of it is not searched.
 */
const DECISIVE_LEAD = 1000

const isMostlyUtf8 = (bytes: Buffer): boolean => {
  let lead = 0
  for (const { 0: run, index } of bytes.toString('latin1').matchAll(OUTSIDE_ASCII)) {
    lead += isUtf8(bytes.subarray(index, index + run.length)) ? 1 : -1
    if (lead < -DECISIVE_LEAD) break
  }
  return lead > 0
}

/** Decodes UTF-8 into which some Windows-1252 text was pasted, as happens in old changelogs. */
const asMixed = (bytes: Buffer): string => {
  const western = asWestern(bytes)
  let text = ''
  let position = 0
  for (const { 0: sequence, index } of bytes.toString('latin1').matchAll(SEQUENCE)) {
    const end = index + sequence.length
    if (isUtf8(bytes.subarray(index, end))) continue
    text += bytes.toString('utf8', position, index) + western.slice(index, end)
    position = end
  }
  return text + bytes.toString('utf8', position)
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'mixed'

/** Detects the encoding. Gives undefined for UTF-32, and for binary data that is full of zeros. */
export const encodingOf = (bytes: Buffer): Encoding | undefined => {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return undefined
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return isUtf8(bytes) ? 'utf-8' : 'mixed'
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le'
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be'
  if (hasZerosAt(bytes, 1)) return hasZerosAt(bytes, 0) ? undefined : 'utf-16le'
  if (hasZerosAt(bytes, 0)) return 'utf-16be'
  if (isUtf8(bytes)) return 'utf-8'
  return isMostlyUtf8(bytes) ? 'mixed' : 'windows-1252'
}

/** Decodes a file in UTF-8, UTF-16 or Windows-1252. Gives undefined if it is in none of them. */
export const decode = (bytes: Buffer): string | undefined => {
  const encoding = encodingOf(bytes)
  if (!encoding) return undefined
  if (encoding === 'windows-1252') return asWestern(bytes)
  if (encoding === 'mixed') return asMixed(bytes).replace(/^\ufeff/, '')
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
