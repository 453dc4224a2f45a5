import type { Either } from 'fp-ts/lib/Either.js'
import { defaultRegistry } from '../registry/presets.js'
import { checkRegistry, findTag, listTags, type Registry } from '../registry/registry.js'
import type { Brand } from '../support/brand.js'
import { misuse, type Unchecked } from '../support/misuse.js'
import { left, right } from '../support/result.js'
import { quote } from '../support/text.js'
import type { Version } from '../version/version.js'
import { hasReached, isUnfinished, readingOf, readsAsFinal } from '../compare/reading.js'

/**
 * A channel names the earliest release stage that a user wants as an update. The channel `beta`
 * takes betas, release candidates and final releases. It is a deeply frozen plain record.
 */
export interface Channel extends Brand {
  /** The name is `'stable'`, or the registered name of a tag such as `'beta'`. */
  readonly name: string
  /** This is the weight of the tag, or 0 for `'stable'`. A higher weight means an earlier stage. */
  readonly weight: number
  /** Every version that is tested against the channel is parsed again with this registry. */
  readonly registry: Registry
}

/** This error says that a value is not the name of a channel. */
export interface ChannelError {
  readonly _tag: 'UnknownTag'
  readonly message: string
  /** This is the text that was given, or the type of the value if it was not a string. */
  readonly name: string
  /** These are the names of all valid channels, starting with `'stable'`. */
  readonly names: ReadonlyArray<string>
}

const STABLE = 'stable'

const unknownChannel = (text: unknown, registry: Registry): Either<ChannelError, never> => {
  const latestFirst = listTags(registry)
    .map((tag) => tag.name)
    .reverse()
  const names = Object.freeze([...new Set([STABLE, ...latestFirst])])
  const name = typeof text === 'string' ? text : typeof text
  const given = typeof text === 'string' ? quote(text) : `A value of type ${name}`
  const message = `${given} is not a channel. Use one of these: ${names.join(', ')}.`
  return left({ _tag: 'UnknownTag', message, name, names })
}

const readChannel = (text: unknown, registry: Registry): Either<ChannelError, Channel> => {
  const spelling = typeof text === 'string' ? text.toLowerCase() : ''
  const tag = spelling === STABLE ? { name: STABLE, weight: 0 } : findTag(registry, spelling)
  if (!tag) return unknownChannel(text, registry)
  const { name, weight } = tag
  return right(Object.freeze<Pick<Channel, keyof Channel>>({ name, weight, registry }) as Channel)
}

/** Gives a `parseChannel` that knows the tags of another registry. */
export const parseChannelWith = (
  registry: Registry,
): ((text: unknown) => Either<ChannelError, Channel>) => {
  checkRegistry(registry)
  return (text) => readChannel(text, registry)
}

/**
 * Reads the name of an update channel, in any letter case. The name is `stable`, or the name or an
 * alias of a tag such as `beta`.
 *
 * @example parseChannel('beta') // Right: the channel for betas and all that follows them
 */
export const parseChannel = (text: unknown): Either<ChannelError, Channel> =>
  readChannel(text, defaultRegistry)

/** Throws for a value that is not a channel. */
export const checkChannel = (channel: Channel): Channel =>
  (channel as Unchecked<Channel>)?.registry && typeof channel.weight === 'number'
    ? channel
    : misuse('a channel', 'parseChannel')

/**
 * Tells whether a version belongs to a channel: it is final, or it is a prerelease with no tag of
 * an earlier stage than the channel's. The output of `git describe` is in no channel. Nor is a
 * version with a word for unfinished work that is no tag, such as `test`.
 *
 * @example versions.filter(isInChannel(beta)) // 1.0, 1.1-rc1 and 1.1-beta2, but not 1.1-alpha1
 */
export const isInChannel = (channel: Channel): ((version: Version) => boolean) => {
  const { weight, registry } = checkChannel(channel)
  return (given) => {
    const reading = readingOf(given, registry)
    if (reading.isDescribed || !hasReached(weight, reading)) return false
    return reading.stage === 0 ? readsAsFinal(reading) : !isUnfinished(reading)
  }
}
