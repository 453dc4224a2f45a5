// Every word from which we guess whether a version is finished. Each list is the source of a
// pattern, for text in lower case. test/suffix/words.test.ts asks each question of each word.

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
 * Words that say so anywhere in a suffix, but in a name only if they are all of it: `Draft 2` is
 * unfinished, and `Cold Draft` is a name.
 */
export const STAGE_WORD =
  'ea|eap|draft|test|testing|canary|edge|next|insiders?|milestone|candidate|development|upcoming|pending|tb[ad]'

/** These are not the finished product either, but may be an edition with releases of its own. */
export const EDITION_WORD = 'trial|demo'

/** These stand where the date of a release will, and make it unfinished: `1.1 (TBD)`. */
export const NOT_OUT_PHRASE = [
  '(?:currently |as yet )?unreleased',
  'not (?:yet )?released(?: yet)?',
  'to be (?:released|determined|announced)',
  '(?:in|under) (?:development|progress)',
  'work in progress',
  'upcoming|pending|tb[adc]|wip',
].join('|')

/** These count as stage words, and mark a changelog's newest release as not out yet: `1.1 (devel)`. */
export const DEVELOPMENT_WORD = 'dev|devel|develop|development|wip|snapshot'
