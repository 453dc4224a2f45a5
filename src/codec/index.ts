export { rangeFromScheme, versionFromScheme } from './from-scheme.js'
export {
  RangeFromString,
  rangeFromString,
  VersionFromString,
  versionFromString,
} from './from-string.js'
export { RegistryFromJson, type RegistryJson } from './registry.js'
export { versionSchema, type VersionSchema } from './standard-schema.js'
