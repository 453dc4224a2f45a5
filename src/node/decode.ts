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

/** Unless it streams, the decoder of some Node releases reads Windows-1252 as Latin-1. */
export const asWestern = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true })

/** In a text with one character for each byte. */
const OUTSIDE_ASCII = /[\x80-\xff]+/g

/** What has the shape of one UTF-8 character, or else one byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g

/** Spares a large file in Windows-1252 the search to its end. */
const DECISIVE_LEAD = 1000

const isMostlyUtf8 = (bytes: Buffer): boolean => {
  let lead = 0
  for (const { 0: run, index } of bytes.toString('latin1').matchAll(OUTSIDE_ASCII)) {
    lead += isUtf8(bytes.subarray(index, index + run.length)) ? 1 : -1
    if (lead < -DECISIVE_LEAD) break
  }
  return lead > 0
}

/** UTF-8 into which Windows-1252 was pasted, as happens to old changelogs. */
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

/** Gives nothing for UTF-32 and for binary data that is full of zeros. */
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

/** The text of a file in UTF-8, UTF-16 or Windows-1252, or nothing if it is none of them. */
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
