import { asWestern, decode, encodingOf, type Encoding } from './decode.js'

const toWestern = (text: string): Buffer => {
  const characters = asWestern(Uint8Array.from({ length: 256 }, (_, byte) => byte))
  // Node cannot encode Windows-1252, but its `latin1` writes each character up to U+00FF as the
  // byte with that code. So each higher character is first replaced with the character whose code
  // is its Windows-1252 byte: `€` becomes U+0080.
  const latin = text.replace(/[\u0100-\uffff]/g, (character) =>
    String.fromCharCode(characters.indexOf(character)),
  )
  return Buffer.from(latin, 'latin1')
}

const encode = (text: string, encoding: Encoding | undefined): Buffer => {
  if (encoding === 'windows-1252') return toWestern(text)
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16()
  return Buffer.from(text, encoding === 'utf-16le' ? encoding : 'utf8')
}

/**
 * Encodes `text` like the existing file whose bytes are `model`: in the same encoding, and with a
 * byte-order mark if that file has one. Gives undefined if something would be lost, because the
 * file mixes encodings or the text has a character that the encoding lacks.
 */
export const encodeLike = (model: Buffer, text: string): Buffer | undefined => {
  const encoding = encodingOf(model)
  const old = decode(model) ?? ''
  const mark = ['', '\ufeff'].find((start) => encode(start + old, encoding).equals(model))
  const bytes = encode((mark ?? '') + text, encoding)
  return mark !== undefined && decode(bytes) === text ? bytes : undefined
}
