// Decides what an unknown word, such as the `foo` of `1.1-foo`, may mean. The main clue is the
// plain release, which is the same version without the word. A prerelease comes before its plain
// release, and a fix comes after it. A label is only decoration, so its version has no plain
// release beside it.
import type { Evidence } from '../evidence.js'

export type Meaning = 'prerelease' | 'fix' | 'label'

/**
 * How many of `count` versions may contradict a meaning. A long history has its exceptions, so one
 * in ten is forgiven.
 */
export const exceptionsAmong = (count: number): number => Math.floor(count / 10)

/**
 * Gives the meanings that the list does not rule out, the best supported first. If the list is not
 * in the order of release (`inOrder`), a plain release supports a prerelease and a fix equally.
 */
export const meaningsFor = (evidence: Evidence, inOrder: boolean): Meaning[] => {
  const { entries, hasOutlivedPlain, beforePlain, afterPlain, parallel } = evidence
  // A word that was used only once could mean anything. `prerelease` comes first, because it is the
  // only meaning that keeps the version from users of stable releases.
  if (evidence.isExperiment) return ['prerelease', 'label']
  const count = entries.length
  const plain = beforePlain + afterPlain
  const votes = (own: number, other: number): { pro: number; contra: number } =>
    inOrder ? { pro: own, contra: other } : { pro: plain, contra: 0 }
  const candidates = [
    { meaning: 'prerelease', ...votes(beforePlain, afterPlain) },
    { meaning: 'fix', ...votes(afterPlain, beforePlain) },
    { meaning: 'label', pro: count - plain - parallel, contra: plain + parallel },
  ] as const
  return (
    candidates
      // A prerelease needs no supporting version, as its plain release may be still to come, unless
      // the word has gone on too long without one. A fix or a label needs at least one.
      .filter(({ meaning, pro }) => (meaning === 'prerelease' ? !hasOutlivedPlain : pro > 0))
      .filter(({ contra }) => contra <= exceptionsAmong(count))
      .sort((a, b) => b.pro - a.pro)
      .map(({ meaning }) => meaning)
  )
}
