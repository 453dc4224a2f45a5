// The types that all commands share: how a command is declared, what it receives and what it
// returns.
import type { Registry } from '../../registry/index.js'
import type { AnyRange, AnyScheme, AnyVersion, Scheme } from '../../schemes/index.js'

export interface Flag {
  /** The placeholder for the flag's value in the help, such as `FILE`. A switch has none. */
  readonly value?: string
  /** The name of another flag that must be given together with this flag. */
  readonly needs?: string
  readonly help: string
}

/**
 * A scheme's functions, adapted to the flags of one run. With `--extract`, for example, `parse`
 * finds a version inside other text.
 */
export interface CallScheme<V, R> extends Scheme<V, R> {
  /** Parses a text that must be only a version, such as a range's bound, even with `--extract`. */
  readonly parseBound: Scheme<V, R>['parse']
  /**
   * A second key that orders versions with equal sort keys by their build metadata. It is set only
   * if the scheme's `sort` breaks ties that way.
   */
  readonly tieKey?: ((version: V) => string) | undefined
  /** Parses a range as if `--include-prerelease` were given, if the scheme has that option. */
  readonly parseWideRange?: Scheme<V, R>['parseRange'] | undefined
}

/** The scheme of a package ecosystem, such as npm or Debian, as chosen with `--scheme`. */
export type Ecosystem = AnyScheme & CallScheme<AnyVersion, AnyRange>

/** One run of a command, with its parsed arguments. */
export interface Call {
  readonly operands: ReadonlyArray<string>
  readonly isSet: (flag: string) => boolean
  readonly valueFor: (flag: string) => string | undefined
  readonly registry: Registry
  /**
   * The scheme that `--scheme` names. It is undefined if the lenient parser is used, which is so
   * without the flag and with `--scheme patch-level`.
   */
  readonly ecosystem: Ecosystem | undefined
}

/** The result of a command: its exit status, and what to print. */
export interface Outcome {
  /** 0 for success, 1 for a plain "no", and 2 for bad input or usage. */
  readonly status: 0 | 1 | 2
  readonly lines?: Iterable<string>
  /** A whole file for standard output, which keeps its own LF or CRLF line endings. */
  readonly document?: string
  /** A message for standard error. */
  readonly message?: string
  /**
   * A sentence about a change that the command has made, such as a new release in a changelog. It
   * is added to the error message if the output cannot be written, so that the user still learns of
   * it.
   */
  readonly done?: string
}

export interface Command {
  readonly summary: string
  /** The positional arguments, as in the help. `[NAME]` is optional, and `[NAME...]` may repeat. */
  readonly operands: ReadonlyArray<string>
  readonly flags: Readonly<Record<string, Flag>>
  /** Groups of flags of which at most one may be given. */
  readonly conflicts?: ReadonlyArray<ReadonlyArray<string>>
  readonly examples: ReadonlyArray<string>
  readonly run: (call: Call) => Outcome | Promise<Outcome>
}

export const success = (lines: Iterable<string>): Outcome => ({ status: 0, lines })

/** The outcome for valid input whose answer is "no", such as no version in a range. */
export const no = (message: string): Outcome => ({ status: 1, message })

export const failure = ({ message }: { readonly message: string }): Outcome => ({
  status: 2,
  message,
})
