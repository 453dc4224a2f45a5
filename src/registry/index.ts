export { registerTag, removeTag, type RegistryError, type TagDefinition } from './edit.js'
export { classicRegistry, defaultRegistry, emptyRegistry, patchLevelRegistry } from './presets.js'
export { listTags, type RegisteredTag, type Registry } from './registry.js'
