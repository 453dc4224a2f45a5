export { isAtLeast } from './at-least.js'
export {
  isInChannel,
  parseChannel,
  parseChannelWith,
  type Channel,
  type ChannelError,
} from './channel.js'
export { findPrevious, findPreviousBy, findUpdate, findUpdateBy } from './find.js'
