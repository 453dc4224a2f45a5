// Counts how often each library orders two successive releases of a project rightly.
import { compareVersions } from 'compare-versions'
import semver from 'semver'
import * as verkit from 'verkit'
import { compareBuild, parse } from 'version-parser-ts'

const LENIENT = { loose: true, includePrerelease: true }

/** A peer reads a text in its loose mode, and coerces what that refuses, with any prerelease. */
const READERS = {
  'version-parser-ts': [(text) => parse(text).right, compareBuild],
  semver: [
    (text) => semver.parse(text, LENIENT) ?? semver.coerce(text, LENIENT),
    semver.compareBuild,
  ],
  verkit: [
    (text) => verkit.tryParse(text, LENIENT) ?? verkit.coerce(text, LENIENT),
    verkit.compareBuild,
  ],
  'compare-versions': [(text) => text, compareVersions],
}

export const VERDICTS = ['Right', 'Wrong', 'Tied', 'Refused']

const verdictOn = ([read, compare], pair) => {
  try {
    const [earlier, later] = pair.map(read)
    if (!earlier || !later) return 'Refused'
    return ['Right', 'Tied', 'Wrong'][Math.sign(compare(earlier, later)) + 1]
  } catch {
    // compare-versions throws for a text that it cannot read.
    return 'Refused'
  }
}

/** `histories` has the versions of each project in the order of release. */
export const countOrders = (histories) => {
  const pairs = histories.flatMap((texts) =>
    texts.slice(1).flatMap((text, index) => (text === texts[index] ? [] : [[texts[index], text]])),
  )
  const rows = Object.entries(READERS).map(([name, reader]) => {
    const verdicts = pairs.map((pair) => verdictOn(reader, pair))
    return [name, VERDICTS.map((verdict) => verdicts.filter((one) => one === verdict).length)]
  })
  return { total: pairs.length, rows }
}
