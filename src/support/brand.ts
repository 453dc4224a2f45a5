// The brands, which are type-only markers that keep a hand-written value from type-checking as one
// that this package made. TypeScript tells brands apart by their declaration, so all of them are
// declared here, and the build lets the ESM and the CommonJS types share this one file.

/**
 * Marks a record that only this package makes. The brand is a protected member, and not a symbol
 * key, because a spread copies symbol keys: `{ ...version, major: -1 }` would then type-check.
 */
export declare class Brand {
  protected readonly brand: unknown
}

/** Marks a version or a range that was parsed by npm's rules, in `schemes/npm`. */
export declare class NpmBrand {
  protected readonly npmBrand: unknown
}

/**
 * Marks a version whose scheme (one ecosystem's version rules) was looked up by name at run time.
 */
export declare class LookedUp {
  protected readonly lookedUp: unknown
}

declare const branchName: unique symbol

/** Marks a string as the `branch` of a version: the words of its suffix that are not tags. */
export interface BranchBrand {
  readonly [branchName]: true
}

/** Marks a build-number formula. `A` is the type of the build numbers that the formula gives. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- to carry it is the purpose
export declare class FormulaBrand<A> {
  protected readonly formulaBrand: A
}
