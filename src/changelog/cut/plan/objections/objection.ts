import type { Either } from 'fp-ts/lib/Either.js'
import type { Document } from '../../../parse-changelog.js'
import type { Refusal } from '../../errors.js'
import type { Request } from '../../request.js'
import type { Choice } from '../choice.js'

/**
 * A check of the chosen entry and version. It returns a refusal that gives the cause and the
 * remedy, or `undefined` if the cut may go on.
 */
export type Objection = (
  choice: Choice,
  request: Request,
  document: Document,
) => Either<Refusal, never> | undefined
