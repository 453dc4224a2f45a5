export {
  hasBranch,
  hasTag,
  isAlpha,
  isBeta,
  isDev,
  isPatch,
  isReleaseCandidate,
  isSnapshot,
  isStable,
  isTagType,
  tagInfo,
  tagNumber,
  tagType,
} from './accessors.js'
// eslint-disable-next-line no-restricted-imports -- it needs the parser, and this path exports it
export { isFinal } from '../suffix/final.js'
export type { BranchName, Tag, TagType, Version } from './version.js'
