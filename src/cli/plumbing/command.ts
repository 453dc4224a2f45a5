import type { Registry } from '../../registry/index.js'
import type { AnyRange, AnyScheme, AnyVersion, Scheme } from '../../schemes/index.js'

export interface Flag {
  /** The name of the flag's value in the help. A flag without one is a switch. */
  readonly value?: string
  /** Another flag, without which this one means nothing. */
  readonly needs?: string
  readonly help: string
}

/** A scheme as the flags have set it up. With `--extract`, its `parse` finds a version in other text. */
export interface CallScheme<V, R> extends Scheme<V, R> {
  /** Reads a text that is a version and nothing else, whatever the flags. */
  readonly parseBound: Scheme<V, R>['parse']
  /** Orders versions that have the same sort key, where `sort` does. */
  readonly tieKey?: ((version: V) => string) | undefined
  /** Reads a range as `--include-prerelease` would, where the scheme has that choice. */
  readonly parseWideRange?: Scheme<V, R>['parseRange'] | undefined
}

export type Ecosystem = AnyScheme & CallScheme<AnyVersion, AnyRange>

/** One run of a command, with its arguments read. */
export interface Call {
  readonly operands: ReadonlyArray<string>
  readonly isSet: (flag: string) => boolean
  readonly valueFor: (flag: string) => string | undefined
  readonly registry: Registry
  /** The scheme that `--scheme` names, unless that is `patch-level`. */
  readonly ecosystem: Ecosystem | undefined
}

export interface Outcome {
  /** 0 for success, 1 for a plain "no", and 2 for bad input or usage. */
  readonly status: 0 | 1 | 2
  readonly lines?: Iterable<string>
  /** A whole document, which is printed with its own line ends. */
  readonly document?: string
  /** For standard error. */
  readonly message?: string
  /** What the command has changed, which the user must hear even if the output cannot be written. */
  readonly done?: string
}

export interface Command {
  readonly summary: string
  /** As the help shows them. `[NAME]` may be left out, and `[NAME...]` may be repeated. */
  readonly operands: ReadonlyArray<string>
  readonly flags: Readonly<Record<string, Flag>>
  /** Groups of flags of which at most one may be given. */
  readonly conflicts?: ReadonlyArray<ReadonlyArray<string>>
  readonly examples: ReadonlyArray<string>
  readonly run: (call: Call) => Outcome | Promise<Outcome>
}

export const success = (lines: Iterable<string>): Outcome => ({ status: 0, lines })

export const no = (message: string): Outcome => ({ status: 1, message })

export const failure = ({ message }: { readonly message: string }): Outcome => ({
  status: 2,
  message,
})
