import type { Either } from 'fp-ts/lib/Either.js'
import type { Document } from '../../../parse-changelog.js'
import type { Refusal } from '../../errors.js'
import type { Request } from '../../request.js'
import type { Choice } from '../choice.js'

/** Gives the reason not to carry out a choice, with the way out, or nothing if it has none. */
export type Objection = (
  choice: Choice,
  request: Request,
  document: Document,
) => Either<Refusal, never> | undefined
