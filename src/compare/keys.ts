// `compare` and `sortKey` both order text through these keys, so they cannot disagree.

/** A key that orders runs of digits as numbers: each becomes a 0, its length, and its digits. */
export const naturalKey = (text: string): string =>
  text.replace(/\d+/g, (run) => {
    const digits = run.replace(/^0+/, '')
    return `0${String.fromCharCode(digits.length)}${digits}`
  })

/** Ignores spaces and case. Going through upper case makes `ß` equal its capital form, `SS`. */
export const branchKey = (branch: string): string =>
  naturalKey(branch.replace(/\s/g, '').toUpperCase().toLowerCase())
