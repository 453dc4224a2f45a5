// Which meanings of an unknown word the list leaves open.
import type { Evidence } from '../evidence.js'

export type Meaning = 'prerelease' | 'fix' | 'label'

/** How often a meaning may be contradicted. A long history has its exceptions, so one in ten is forgiven. */
export const exceptionsAmong = (count: number): number => Math.floor(count / 10)

/**
 * The meanings that the list does not rule out, the best supported first. Without the order of
 * release, a plain release speaks for a prerelease and for a fix alike.
 */
export const meaningsFor = (evidence: Evidence, inOrder: boolean): Meaning[] => {
  const { entries, hasOutlivedPlain, beforePlain, afterPlain, parallel } = evidence
  // The list supports any meaning of a lone experiment, and only a prerelease keeps it from stable users.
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
      // The release of a prerelease may be still to come, but a fix needs one that is out.
      .filter(({ meaning, pro }) => (meaning === 'prerelease' ? !hasOutlivedPlain : pro > 0))
      .filter(({ contra }) => contra <= exceptionsAmong(count))
      .sort((a, b) => b.pro - a.pro)
      .map(({ meaning }) => meaning)
  )
}
