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
export { isFinal } from './final.js'
export type { BranchName, Tag, TagType, Version } from './version.js'
