// Every brand is declared here. TypeScript tells brands apart by their declaration, so the build lets
// the ESM and the CommonJS types share this one file.

/**
 * Marks a record that only this package makes, and exists in types alone. The member is protected
 * because a spread copies a symbol brand: `{ ...version, major: -1 }` would then type-check.
 */
export declare class Brand {
  protected readonly brand: unknown
}

/** Marks a version or a range of the npm scheme. */
export declare class NpmBrand {
  protected readonly npmBrand: unknown
}

/** Marks a version of a scheme that was looked up at run time. */
export declare class LookedUp {
  protected readonly lookedUp: unknown
}

declare const branchName: unique symbol

/** Marks a text as the branch of a version. */
export interface BranchBrand {
  readonly [branchName]: true
}

/** Marks a formula, and carries the type of its numbers. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- to carry it is the purpose
export declare class FormulaBrand<A> {
  protected readonly formulaBrand: A
}
