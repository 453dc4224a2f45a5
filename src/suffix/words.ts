// The words from which we guess whether a version is finished. Each list is the source of a regular
// expression, in lower case. A "name" is text after a space or in brackets, as in `1.2 (Owl)`.
// test/suffix/words.test.ts tries every word in every use, so that the lists cannot disagree
// unnoticed.

/** Words that only say "this is the release": the `Final` of `4.1.Final`. */
export const RELEASE_WORD = 'final|ga|release|rtm|lts'

/** Phrases that say the work is unfinished, wherever in a suffix or a name they stand. */
export const UNFINISHED_PHRASE = [
  'release ?candidate',
  'early ?(?:access|adopters?|preview)',
  '(?:work )?in ?progress',
  '(?:in|under) ?development',
  'not ?(?:yet ?)?(?:released|final|stable)',
  '(?:test|debug|daily|development|insiders?) ?(?:build|version|release)',
  'wip|unreleased|unfinished|unstable|experimental|prototype|nightly',
].join('|')

/**
 * Words that mark unfinished work anywhere in a suffix. In a name, such a word counts only if it is
 * the whole name, apart from numbers: `Draft 2` is unfinished, but `Cold Draft` is just a name.
 */
export const STAGE_WORD =
  'ea|eap|draft|test|testing|canary|edge|next|insiders?|milestone|candidate|development|upcoming|pending|tb[ad]'

/**
 * Words for an edition that is not the full product, but may have releases of its own. `1.2-demo`
 * and `1.2 (Demo)` are neither final nor unfinished: they count as parallel releases, like
 * `1.2-jre`.
 */
export const EDITION_WORD = 'trial|demo'

/** Phrases that stand in place of a release date, and mark a version as unfinished: `1.1 (TBD)`. */
export const NOT_OUT_PHRASE = [
  '(?:currently |as yet )?unreleased',
  'not (?:yet )?released(?: yet)?',
  'to be (?:released|determined|announced)',
  '(?:in|under) (?:development|progress)',
  'work in progress',
  'upcoming|pending|tb[adc]|wip',
].join('|')

/**
 * Words for a development version. In a suffix or a name, they count as `STAGE_WORD` does. They
 * also mark the newest release of a changelog as not released yet: `1.1 (devel)`.
 */
export const DEVELOPMENT_WORD = 'dev|devel|develop|development|wip|snapshot'
