/** Characters that nobody sees at the start of a line. */
export const UNSEEN = [
  ...['\ufeff', '\u200b', '\u200e', '\u2060', '\u00ad', '\u3164', '\u{e0001}', '\0', '\f', '\x1a'],
  ...['\u00a0', '\u3000', ' \ufeff', '\ufeff ', '\ufeff\u00a0\u200b'],
]
