import * as t from 'io-ts'
import { defaultRegistry, type Registry } from '../registry/index.js'
import { parseChannelWith, type Channel } from '../update/index.js'
import { validated } from './failure.js'
import { isRegistry } from './guards.js'
import { hasAllOf } from './same-record.js'

/**
 * Whether a value is a valid update channel, such as `beta`. A channel is encoded as its name, so
 * parsing that name with the channel's registry must give the same channel again.
 */
const isChannel = (value: unknown): value is Channel => {
  if (!t.UnknownRecord.is(value) || !isRegistry(value.registry)) return false
  const again = parseChannelWith(value.registry)(value.name)
  return again._tag === 'Right' && hasAllOf(again.right, value)
}

/** Gives a codec like `ChannelFromString` for another registry. */
export const channelFromString = (registry: Registry): t.Type<Channel, string> => {
  const read = parseChannelWith(registry)
  return new t.Type(
    'ChannelFromString',
    isChannel,
    (input, context) => validated(read(input), input, context),
    ({ name }) => name,
  )
}

/** Decodes an update channel with `parseChannel`, and encodes it as its name. */
export const ChannelFromString: t.Type<Channel, string> = channelFromString(defaultRegistry)
