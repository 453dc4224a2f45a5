export {
  RangeFromString,
  rangeFromString,
  VersionFromString,
  versionFromString,
} from './from-string.js'
export { RegistryFromJson, type RegistryJson } from './registry.js'
export { versionSchema } from './standard-schema.js'
