import { expect, test } from 'vitest'
import { decode } from '../../src/node/decode.js'

const western = (text) => Buffer.from(text, 'latin1')

test('Windows-1252 that was pasted into UTF-8 spoils nothing', () => {
  const bytes = Buffer.concat([
    Buffer.from('Café – '),
    western('J\xf6rg\x92s'),
    Buffer.from(' 新 в'),
  ])
  expect(decode(bytes)).toBe('Café – Jörg’s 新 в')
})

test('Windows-1252 stays itself where a part of it is valid UTF-8 by chance', () => {
  expect(decode(western('\x84Gru\xdf\x93'))).toBe('„Gruß“')
})

test('so it does behind a byte-order mark, and next to UTF-8', () => {
  expect(decode(Buffer.concat([Buffer.from('\ufeffJ'), western('\xf6rg')]))).toBe('Jörg')
  expect(decode(Buffer.concat([Buffer.from('\ufeff新'), western('\x92s')]))).toBe('新’s')
})
