export {
  isInChannel,
  parseChannel,
  parseChannelWith,
  type Channel,
  type ChannelError,
} from './channel.js'
export { findPrevious, findUpdate } from './find.js'
