/**
 * Marks a record that only this package makes, and exists in types alone. The member is protected
 * because a spread copies a symbol brand: `{ ...version, major: -1 }` would then type-check.
 */
export declare class Brand {
  protected readonly brand: unknown
}
