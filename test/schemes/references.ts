// Each order once more, straight from its rules and with no key, as an oracle for the schemes.
// They take the texts of valid versions.
import semver from 'semver'
import { schemes } from './schemes.js'

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const isDigits = (text) => /^\d+$/.test(text)
const byValue = (a, b) => sign(BigInt(a || 0), BigInt(b || 0))

/** The first difference of two lists. `compare` gets `undefined` past the end of one. */
const inTurn = (a, b, compare) => {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const result = compare(a[index], b[index], index)
    if (result !== 0) return result
  }
  return 0
}

const shorterFirst = (compare) => (a, b) =>
  a === undefined ? -1 : b === undefined ? 1 : compare(a, b)

const pypi = (a, b) => {
  const read = (text) => {
    const [main, local] = text.toLowerCase().split('+')
    const [, epoch = '0', release, word, pre = '', bare, post, dev] =
      /^v?(?:(\d+)!)?([\d.]*\d)(?:[._-]?(alpha|beta|preview|pre|rc|a|b|c)[._-]?(\d*))?(?:-(\d+)|[._-]?(?:post|rev|r)[._-]?(\d*))?(?:[._-]?dev[._-]?(\d*))?$/.exec(
        main,
      )
    const number = (digits, missing) => (digits === undefined ? missing : BigInt(digits || 0))
    const isOnlyDev = dev !== undefined && (bare ?? post) === undefined
    const phase = word ? ({ a: 1, b: 2 }[word[0]] ?? 3) : isOnlyDev ? 0 : 4
    const stage = [phase, number(pre), number(bare ?? post, -1), number(dev, Infinity)]
    return { epoch, release: release.split('.'), stage, local: local?.split(/[._-]/) ?? [] }
  }
  const [x, y] = [a, b].map(read)
  const localPart = (p, q) =>
    isDigits(p) && isDigits(q) ? byValue(p, q) : sign(isDigits(p), isDigits(q)) || sign(p, q)
  return (
    byValue(x.epoch, y.epoch) ||
    inTurn(x.release, y.release, byValue) ||
    inTurn(x.stage, y.stage, sign) ||
    inTurn(x.local, y.local, shorterFirst(localPart))
  )
}

const MAVEN_WORDS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp']

/** Maven's nested lists, as its own parser builds them. */
const mavenItems = (text) => {
  const root = []
  const stack = [root]
  const descend = () => {
    const list = []
    stack.at(-1).push(list)
    stack.push(list)
  }
  for (const { 0: token, index, input } of text.toLowerCase().matchAll(/\d+|[^\d.-]+|[.-]/g)) {
    const next = input[index + token.length] ?? ''
    if (token === '.' || token === '-') {
      if (index === 0 || '.-'.includes(input[index - 1])) stack.at(-1).push(0n)
      if (token === '-') descend()
    } else if (isDigits(token)) {
      stack.at(-1).push(BigInt(token))
      if (/[^.-]/.test(next)) descend()
    } else {
      if (!/[.-]/.test(next) && stack.at(-1).length > 0) descend()
      const short = isDigits(next) ? { a: 'alpha', b: 'beta', m: 'milestone' }[token] : undefined
      stack.at(-1).push(short ?? { cr: 'rc', ga: '', final: '', release: '' }[token] ?? token)
      if (isDigits(next)) descend()
    }
  }
  for (const list of stack.reverse())
    for (let index = list.length - 1; index >= 0; index--) {
      const item = list[index]
      if (item === 0n || item.length === 0) list.splice(index, 1)
      else if (!Array.isArray(item)) break
    }
  return root
}

const maven = (a, b) => {
  const rank = (word) => (MAVEN_WORDS.includes(word) ? `${MAVEN_WORDS.indexOf(word)}` : `7${word}`)
  const side = (items) =>
    items
      .flat(Infinity)
      .map((item) => (typeof item === 'bigint' ? sign(item, 0n) : sign(rank(item), rank(''))))
      .find(Boolean) ?? 0
  const kind = (item) => (typeof item === 'string' ? 0 : Array.isArray(item) ? 1 : 2)
  const item = (p, q) =>
    sign(kind(p), kind(q)) ||
    [() => sign(rank(p), rank(q)), () => lists(p, q), () => sign(p, q)][kind(p)]()
  const lists = (x, y) =>
    inTurn(x, y, (p, q, index) => {
      const sides = sign(side(x.slice(index)), side(y.slice(index)))
      return sides || (p === undefined || q === undefined ? 0 : item(p, q))
    })
  return lists(mavenItems(a), mavenItems(b))
}

const debian = (a, b) => {
  const weight = (character) =>
    character === undefined
      ? 0
      : character === '~'
        ? -1
        : character.charCodeAt(0) + (/[a-z]/i.test(character) ? 0 : 256)
  const runs = (part = '') => [...part.matchAll(/(\D*)(\d*)/g)]
  const part = (x, y) =>
    inTurn(
      runs(x),
      runs(y),
      ([, p = '', m] = [], [, q = '', n] = []) =>
        inTurn(p, q, (c, d) => sign(weight(c), weight(d))) || byValue(m, n),
    )
  const [x, y] = [a, b].map((text) => /^(?:([^:]*):)?(.*?)(?:-([^-]*))?$/.exec(text))
  return byValue(x[1], y[1]) || part(x[2], y[2]) || part(x[3], y[3])
}

const rpm = (a, b) => {
  const kind = (token) =>
    token === undefined ? 1 : token === '~' ? 0 : token === '^' ? 2 : isDigits(token) ? 4 : 3
  const tokens = (part) => part.match(/\d+|[a-z]+|[~^]/gi) ?? []
  const part = (x, y) =>
    inTurn(
      tokens(x),
      tokens(y),
      (p, q) => sign(kind(p), kind(q)) || (kind(p) === 4 ? byValue : sign)(p, q),
    )
  const [x, y] = [a, b].map((text) => /^(?:(\d*):)?(.*?)(?:-([^-]*))?$/.exec(text))
  const releases = [x, y].map(({ 3: release }) => (release === undefined ? [] : [release]))
  return byValue(x[1], y[1]) || part(x[2], y[2]) || inTurn(...releases, shorterFirst(part))
}

const rubygems = (a, b) => {
  const segments = (text) =>
    text
      .replaceAll('-', '.pre.')
      .replace(/(?<=^|\.)[0.]+(?=[a-z])/i, '')
      .match(/\d+|[a-z]+/gi)
  return inTurn(segments(a), segments(b), (p = '0', q = '0') =>
    isDigits(p) && isDigits(q) ? byValue(p, q) : sign(isDigits(p), isDigits(q)) || sign(p, q),
  )
}

/** It takes the parts from our parser, which the fixtures check against Composer's answers. */
const composer = (a, b) => {
  const tokens = (text) => {
    const { numbers, stage, dev } = schemes.composer.parse(text).right
    return [...numbers, stage.value?.word, ...(stage.value?.numbers ?? []), dev && 'dev'].filter(
      Boolean,
    )
  }
  const [x, y] = [a, b].map((text) => text.startsWith('dev-'))
  if (x || y) return sign(y, x) || sign(a, b)
  const rank = (token) =>
    ['dev', 'alpha', 'beta', 'rc', undefined, 'number', 'patch'].indexOf(
      isDigits(token) ? 'number' : token,
    )
  return inTurn(
    tokens(a),
    tokens(b),
    (p, q) => sign(rank(p), rank(q)) || (isDigits(p) ? byValue(p, q) : 0),
  )
}

/** A version's numbers, and the lists after its hyphen and its plus. */
const semverParts = (text) =>
  /^([\d.]+)(?:-([^+]+))?(?:\+(.+))?$/
    .exec(text)
    .slice(1)
    .map((part) => part?.split('.') ?? [])

const cargo = (a, b) => {
  const identifier = (p, q) =>
    isDigits(p) && isDigits(q)
      ? byValue(p, q) || sign(p.length, q.length)
      : sign(isDigits(q), isDigits(p)) || sign(p, q)
  const [x, y] = [a, b].map(semverParts)
  return (
    inTurn(x[0], y[0], byValue) ||
    sign(x[1].length === 0, y[1].length === 0) ||
    inTurn(x[1], y[1], shorterFirst(identifier)) ||
    inTurn(x[2], y[2], shorterFirst(identifier))
  )
}

const nuget = (a, b) => {
  const isNumber = (text) =>
    /^-?\d+$/.test(text) && BigInt.asIntN(32, BigInt(text)) === BigInt(text)
  const label = (p, q) =>
    isNumber(p) && isNumber(q)
      ? byValue(p, q)
      : sign(isNumber(q), isNumber(p)) || sign(p.toUpperCase(), q.toUpperCase())
  const [x, y] = [a, b].map(semverParts)
  return (
    inTurn(x[0], y[0], byValue) ||
    sign(x[1].length === 0, y[1].length === 0) ||
    inTurn(x[1], y[1], shorterFirst(label))
  )
}

const alpine = (a, b) => {
  const ORDER = '_alpha _beta _pre _rc end -r ~ digits _cvs _svn _git _hg _p letter .'.split(' ')
  const tokens = (text) => text.match(/\.\d+|-r\d+|~[\da-f]+|_[a-z]+|\d+|[a-z]/g)
  const kind = (token = 'end') =>
    isDigits(token)
      ? 'digits'
      : /^[a-z]$/.test(token)
        ? 'letter'
        : (/^(?:[.~]|-r)/.exec(token)?.[0] ?? token)
  return inTurn(tokens(a), tokens(b), (p, q) => {
    if (kind(p) !== kind(q)) return sign(ORDER.indexOf(kind(p)), ORDER.indexOf(kind(q)))
    const goesByText = /^(?:\.0|[~_a-z])/.test(p) || q.startsWith('.0')
    return goesByText ? sign(p, q) : byValue(p.replace(/\D+/, ''), q.replace(/\D+/, ''))
  })
}

export const references = {
  npm: semver.compare,
  pypi,
  maven,
  debian,
  rpm,
  rubygems,
  composer,
  cargo,
  nuget,
  alpine,
}
