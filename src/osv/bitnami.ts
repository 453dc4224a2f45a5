// The order of Bitnami's versions. In SemVer, `1.23.0-1` is a prerelease of 1.23.0. To Bitnami, it
// is a revision: a later packaging of that release.
import { numberKey } from '../schemes/core/key.js'
import { pointKey } from '../schemes/npm/order.js'
import { parse, type Version } from '../schemes/npm/version.js'
import { mapRight } from '../support/result.js'
import { aboveBuilds, placeAt, placeOfBuild, type Order, type Place } from './place.js'

/**
 * A suffix that is a revision: the `1` of `1.23.0-1`, or the `r7` or `debian-12-r7` of a container
 * image. Java puts its build number first, as in `21.0.7-9-debian-12-r0`. The groups are that build
 * number (`9`), the text that marks an image (`debian-12-r`) and the revision number (`0`).
 */
const REVISION = /^(?:(\d+)-)?((?:[a-z]+-\d+-)?r)?(\d+)$/

const placeOfRevision = (bare: string, [, build, image, last = '']: RegExpExecArray): Place => {
  const first = bare + numberKey(build ?? last)
  const bareEnds = [aboveBuilds(bare), aboveBuilds(first)]
  const place =
    build === undefined
      ? { key: first, end: aboveBuilds(first), bareEnds }
      : { ...placeAt(first + numberKey(last)), bareEnds }
  if (image === undefined) return place
  // The revisions of images are numbered separately from the revisions in advisories: the fix
  // `4.6.0-1` came in the image `r8`. So an image may hold any revision of its release.
  const counted = build === undefined ? bare : first
  const among = { from: counted + numberKey('0'), to: aboveBuilds(counted) }
  return { ...place, among, bareEnds: [aboveBuilds(bare), aboveBuilds(counted)] }
}

/**
 * Gives the sort keys of a version. Bitnami sorts a suffix that is no revision after its release
 * too, though `-rc.1` surely comes before it. So a version with such a suffix keeps its SemVer
 * order, and `marks` records the doubt: if a version and an advisory name the same release, and
 * only one of them has such a suffix, the version is never reported as not affected.
 */
const placeOf = (version: Version): Place => {
  const { major, minor, patch, suffix } = version
  const revision = REVISION.exec(suffix)
  const release = pointKey({ major, minor, patch, suffix: '' })
  const [usual, other] = [`${release} usual`, `${release} other`]
  if (revision)
    return { ...placeOfRevision(`${release}0`, revision), marks: { own: usual, foreign: other } }
  const bare = `${pointKey(version)}0`
  const marks = suffix === '' ? { own: usual, foreign: other } : { own: other, foreign: usual }
  return { ...placeOfBuild(bare, bare + numberKey('0'), false), marks }
}

export const BITNAMI: Order = { name: 'bitnami', placeOf: (text) => mapRight(parse(text), placeOf) }
