export { ChannelFromString, channelFromString } from './channel.js'
export { FormulaFromJson } from './formula.js'
export { rangeFromScheme, versionFromScheme } from './from-scheme.js'
export {
  RangeFromString,
  rangeFromString,
  StrictVersionFromString,
  strictVersionFromString,
  VersionFromString,
  versionFromString,
} from './from-string.js'
export { RegistryFromJson, type RegistryJson } from './registry.js'
export { schemaFromScheme, versionSchema, type VersionSchema } from './standard-schema.js'
