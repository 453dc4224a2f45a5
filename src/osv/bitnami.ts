// In SemVer, a number behind a hyphen is a prerelease. To Bitnami, it is a later packaging of the release.
import { numberKey } from '../schemes/core/key.js'
import { pointKey } from '../schemes/npm/order.js'
import { parse, type Version } from '../schemes/npm/version.js'
import { mapRight } from '../support/result.js'
import { aboveBuilds, placeAt, placeOfBuild, type Order, type Place } from './place.js'

/**
 * The `1` of `1.23.0-1`, or the `r7` or `debian-12-r7` of an image. Java has a build of its own
 * before it: `21.0.7-9-debian-12-r0`. The groups are that build, the mark of an image and the number.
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
  // Images are counted apart from revisions: the fix `4.6.0-1` came in the image `r8`.
  const counted = build === undefined ? bare : first
  const among = { from: counted + numberKey('0'), to: aboveBuilds(counted) }
  return { ...place, among, bareEnds: [aboveBuilds(bare), aboveBuilds(counted)] }
}

/**
 * Bitnami puts any other suffix after its release too, though `-rc.1` is surely before it. So such a
 * version keeps its place in SemVer, and cannot clear one of the same release without such a suffix.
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
